import type { IsSame } from '../core/relations.js';
import type { Diff } from './diff.js';
import type { Failure, OnFirst, OnMessage, OnSecond } from './internal/refusal.js';

/**
 * Fails to compile unless the types are identical. The error starts with where they differ.
 *
 * @example
 * type Holds = AssertSame<ValueType<Date[]>, Date>;
 * type Fails = AssertSame<{ user: { id: number } }, { user: { id: string } }>; // error: user.id
 */
export type AssertSame<
  Actual extends OnFirst<Sameness<Actual, Expected>, Actual, Message>,
  Expected extends OnSecond<Sameness<Actual, Expected>, Actual, Expected, Message>,
  Message extends OnMessage<Sameness<Actual, Expected>, Message> = never,
> = Message;

type Sameness<Actual, Expected> =
  IsSame<Actual, Expected> extends true ? true
  : Failure<'the types differ', Report<Actual, Expected, Diff<Actual, Expected>>>;

// The differences go first, and in one object, or the compiler would cut them off.
type Report<Actual, Expected, Found> =
  [Found] extends [{ path: ''; kind: 'type' }] ? { actual: Actual; expected: Expected }
  : { differences: Found; actual: Actual; expected: Expected };
