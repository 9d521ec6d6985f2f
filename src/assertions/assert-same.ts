import type { CompileError } from '../core/compile-error.js';
import type { Identical } from '../core/internal/identical.js';
import type { IsSame } from '../core/relations.js';
import type { Diff } from './diff.js';
import type { Failure, OnFirst, OnMessage, OnSecond } from './internal/refusal.js';

/**
 * Fails to compile unless two types are identical, at any depth. The error starts with the path to
 * where they differ.
 *
 * @typeParam Actual - The type that you have.
 * @typeParam Expected - The type that it should be.
 * @typeParam Message - Your own text for the error.
 * @throws `the types differ`.
 * @throws `the types are too deep to compare`, if their data has no end and no difference was found.
 *
 * @example
 * type Holds = AssertSame<ValueType<Date[]>, Date>;
 * type Fails = AssertSame<{ ids: number[] }, { ids: string[] }>; // error: ids
 */
export type AssertSame<
  Actual extends SameAsExpected<Actual, Expected, Message>,
  Expected extends SameAsActual<Actual, Expected, Message>,
  Message extends ShownIfDifferent<Actual, Expected, Message> = never,
> = Message;

type SameAsExpected<A, E, Message> = OnFirst<Sameness<A, E>, A, Message>;
type SameAsActual<A, E, Message> = OnSecond<Sameness<A, E>, A, E, Message>;
type ShownIfDifferent<A, E, Message> = OnMessage<Sameness<A, E>, Message>;

// No search can pass a type parameter, so in generic code the compiler's word must do.
type Sameness<Actual, Expected> =
  IsSame<Actual, Expected> extends true ?
    Identical<[Diff<Actual, Expected>] extends [unknown] ? 0 : 1, 0> extends true ?
      Verdict<Actual, Expected, Diff<Actual, Expected>>
    : true
  : Verdict<Actual, Expected, Diff<Actual, Expected>>;

// The differences go first, and in one object, or the compiler would cut them off.
type Verdict<Actual, Expected, Found> =
  [Found] extends [never] ? true
  : [Found] extends [CompileError<infer Said, infer Path>] ? Failure<Said, { path: Path }>
  : Failure<
      'the types differ',
      [Found] extends [{ path: ''; kind: 'type' }] ? { actual: Actual; expected: Expected }
      : { differences: Found; actual: Actual; expected: Expected }
    >;
