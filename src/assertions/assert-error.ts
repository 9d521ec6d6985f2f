import type { IsAny, IsNever } from '../core/classification.js';
import type { CompileError, IsCompileError } from '../core/compile-error.js';
import type { Failure, OnFirst, OnMessage } from './internal/refusal.js';

/**
 * Fails to compile unless all of `T` is a `CompileError` whose message holds `Words`.
 *
 * @example
 * type Holds = AssertError<ValueType<number>, 'not a range'>;
 */
export type AssertError<
  T extends OnFirst<Saying<T, Words>, T, Words>,
  Words extends OnMessage<Saying<T, Words>, Words>,
> = Words;

type Saying<T, Words> =
  IsCompileError<T> extends false ? Failure<'the type is no error', { actual: T }>
  : [T] extends [CompileError<infer Said>] ?
    [IsAny<Words> | IsNever<Words>, Said] extends [false, `${string}${Words & string}${string}`] ?
      true
    : Failure<'the error says something else', { message: Said }>
  : Failure<'only a part of the type is an error', { actual: T }>;
