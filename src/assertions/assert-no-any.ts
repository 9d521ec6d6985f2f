import type { AnyPaths } from './internal/any-paths.js';
import type { Failure, OnFirst, OnMessage } from './internal/refusal.js';

/**
 * Fails to compile if `T` is `any`, or holds one at any depth. The error gives its path.
 *
 * @example
 * type Holds = AssertNoAny<{ load(): Promise<Date> }>;
 * type Fails = AssertNoAny<{ load(): Promise<any> }>; // error: load(return)<0>
 */
export type AssertNoAny<
  T extends OnFirst<Typed<AnyPaths<T>>, T, Message>,
  Message extends OnMessage<Typed<AnyPaths<T>>, Message> = never,
> = Message;

type Typed<Paths> = [Paths] extends [never] ? true : Failure<'the type holds any', { path: Paths }>;
