import type { Finds } from './internal/hunt.js';
import type { Failure, OnFirst, OnMessage } from './internal/refusal.js';

/**
 * Fails to compile if `T` is `any`, or holds one at any depth. The error gives its path.
 *
 * @typeParam T - The type to search.
 * @typeParam Message - Your own text for the error.
 * @throws `the type holds any`. A path that ends in `…` is one that was too deep to search.
 *
 * @example
 * type Holds = AssertNoAny<{ load(): Promise<Date> }>;
 * type Fails = AssertNoAny<{ load(): Promise<any> }>;
 * // error: load(return)<0>
 */
export type AssertNoAny<
  T extends FreeOfAny<T, Message>,
  Message extends ShownIfAny<T, Message> = never,
> = Message;

type FreeOfAny<T, Message> = OnFirst<Verdict<Finds<T, 'any'>>, T, Message>;
type ShownIfAny<T, Message> = OnMessage<Verdict<Finds<T, 'any'>>, Message>;

type Verdict<Paths> =
  [Paths] extends [never] ? true : Failure<'the type holds any', { path: Paths }>;
