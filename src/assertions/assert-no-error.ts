import type { Finds } from './internal/hunt.js';
import type { Failure, OnFirst, OnMessage } from './internal/refusal.js';

/**
 * Fails to compile if `T` is a `CompileError`, or holds one at any depth. The compiler reports such
 * an error only where a value meets it; this reports it at once, with its path and its message.
 * If there are several errors, it may report only some of them.
 *
 * @typeParam T - The type to search.
 * @typeParam Message - Your own text for the error.
 * @throws `the type holds an error`.
 * @throws `the type is too deep to search`, past 200 levels.
 *
 * @example
 * type Holds = AssertNoError<{ first: ValueType<Date[]> }>;
 * type Fails = AssertNoError<{ first: ValueType<Date> }>;
 * // error: not a range
 */
export type AssertNoError<
  T extends FreeOfErrors<T, Message>,
  Message extends ShownIfError<T, Message> = never,
> = Message;

type FreeOfErrors<T, Message> = OnFirst<Verdict<Finds<T, 'error'>>, T, Message>;
type ShownIfError<T, Message> = OnMessage<Verdict<Finds<T, 'error'>>, Message>;

// TypeScript 5 prints a union in the order in which it met the members. As a default, the headline
// is met before anything is found, and so comes first in the error.
type Verdict<Found, Headline extends string = 'the type holds an error'> =
  [Found] extends [never] ? true
  : [Found] extends [string] ?
    Failure<'the type is too deep to search: assert its parts', { path: Found }>
  : Failure<Headline, Found>;
