import type { IsAny, IsNever } from '../core/classification.js';
import type { CompileError, IsCompileError } from '../core/compile-error.js';
import type { Failure, OnFirst, OnMessage } from './internal/refusal.js';

/**
 * Fails to compile unless all of `T` is a `CompileError` whose message holds `Words`.
 *
 * @typeParam T - The type that should be an error.
 * @typeParam Words - A part of its message.
 * @throws `the type is no error`.
 * @throws `only a part of the type is an error`.
 * @throws `the error says something else`.
 *
 * @example
 * type Holds = AssertError<ValueType<number>, 'not a range'>;
 */
export type AssertError<
  T extends ErrorSaying<T, Words>,
  Words extends InItsMessage<T, Words>,
> = Words;

type ErrorSaying<T, Words> = OnFirst<Saying<T, Words>, T, Words>;
type InItsMessage<T, Words> = OnMessage<Saying<T, Words>, Words>;

type Saying<T, Words> =
  IsCompileError<T> extends false ? Failure<'the type is no error', { actual: T }>
  : [T] extends [CompileError<infer Said>] ?
    [IsAny<Words> | IsNever<Words>, Said] extends [false, `${string}${Words & string}${string}`] ?
      true
    : Failure<'the error says something else', { message: Said }>
  : Failure<'only a part of the type is an error', { actual: T }>;
