import type { CompileError } from '../core/compile-error.js';
import type { UntilKnown } from '../core/internal/undecided.js';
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

type SameAsExpected<A, E, Message> = IfSearchable<
  A,
  E,
  OnFirst<Sameness<A, E>, A, Message>,
  unknown
>;
type SameAsActual<A, E, Message> = IfSearchable<
  A,
  E,
  OnSecond<Sameness<A, E>, A, E, Message>,
  unknown
>;
type ShownIfDifferent<A, E, Message> = IfSearchable<
  A,
  E,
  OnMessage<Sameness<A, E>, Message>,
  string
>;

// No search can pass a type parameter, so in generic code the compiler's word must do.
type IfSearchable<Actual, Expected, Constraint, Otherwise> =
  IsSame<Actual, Expected> extends true ? UntilKnown<Diff<Actual, Expected>, Constraint, Otherwise>
  : Constraint;

type Sameness<Actual, Expected> = Verdict<Actual, Expected, Diff<Actual, Expected>>;

// The differences go first, and in one object, or the compiler would cut them off.
type Verdict<Actual, Expected, Found> =
  [Found] extends [never] ? true
  : [Found] extends [CompileError<infer Said, infer Path>] ? Failure<Said, { path: Path }>
  : Failure<
      'the types differ',
      [Found] extends [{ path: ''; kind: 'type' }] ? { actual: Actual; expected: Expected }
      : { differences: Found; actual: Actual; expected: Expected }
    >;
