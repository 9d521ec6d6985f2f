import type { IsTrue } from '../core/internal/truth.js';
import type { IsSame } from '../core/relations.js';

// The check is on `Message`, because `Condition extends true` would admit `never` and `any`. A
// literal in the failing constraint makes the compiler print the message instead of `string`.

/**
 * Fails to compile, with `Message`, unless the condition is exactly `true`. C++: `static_assert`.
 *
 * @example
 * type Holds = StaticAssert<IsTuple<[1, 2]>, 'a point is a tuple'>;
 * type Fails = StaticAssert<IsTuple<number[]>, 'a row is a tuple'>; // error: a row is a tuple
 */
export type StaticAssert<
  Condition,
  Message extends (IsTrue<Condition> extends true ? string : 'static assertion failed'),
> = Message;

/**
 * Fails to compile, with `Message` and both types, unless they are identical.
 *
 * @example
 * type Holds = AssertSame<ValueType<Date[]>, Date, 'yields dates'>;
 * type Fails = AssertSame<ValueType<Date[]>, string, 'yields text'>; // error: actual: Date; expected: string
 */
export type AssertSame<
  Actual,
  Expected,
  Message extends (IsSame<Actual, Expected> extends true ? string
  : 'the types differ' | { actual: Actual; expected: Expected }),
> = Message;
