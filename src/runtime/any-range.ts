import type { AsyncValueType, InputRange, ValueType } from '../index.js';
import { asyncRelay } from './async-relay.js';
import { fromStart, iterableOf, iteratorOf } from './cursors.js';
import {
  assertRange,
  describe,
  fail,
  hasMethod,
  isArrayLike,
  isIterable,
  isIterator,
} from './protocols.js';

/**
 * Lets you loop with `for…of` over any range, also over an array-like or an iterator that is not
 * iterable. It reads an element only when you ask for it. Leaving the loop early closes the source.
 * You can loop again if the source allows that.
 *
 * C++: `any_range`.
 *
 * @typeParam Range - The type of `source`.
 * @param source - An iterable, an iterator or an array-like.
 * @throws {TypeError} If `source` is not an iterable, an iterator or an array-like. Reading throws
 * if an iterator's `next` does not give `{ done, value }`.
 * @example
 * const letters: ArrayLike<string> = { 0: 'a', 1: 'b', length: 2 };
 * const range = anyRange(letters); //=> Iterable<string>
 * for (const letter of range) letter.toUpperCase();
 */
export function anyRange<Range extends InputRange | string>(
  source: Range,
): Iterable<ValueType<Range>> {
  assertRange(source, 'anyRange');
  return iterableOf(() => fromStart(source)) as Iterable<ValueType<Range>>;
}

/**
 * Lets you loop with `for await` over any range, synchronous or asynchronous. It awaits each
 * element. Calling `return()` closes the source at once, even while a `next()` is waiting.
 *
 * @typeParam Range - The type of `source`.
 * @param source - An iterable or an iterator, synchronous or not, or an array-like.
 * @throws {TypeError} If `source` is none of those. Reading rejects if an iterator's `next` does
 * not give `{ done, value }`.
 * @example
 * const all = anyAsyncRange([Promise.resolve(1)]); //=> AsyncIterable<number>
 */
export function anyAsyncRange<
  Range extends InputRange | string | AsyncIterable<unknown> | AsyncIterator<unknown, any, any>,
>(source: Range): AsyncIterable<AsyncValueType<Range>>;
export function anyAsyncRange(source: any): AsyncIterable<unknown> {
  const isAsync = hasMethod(source, Symbol.asyncIterator);
  if (!isAsync && !isIterable(source) && !isArrayLike(source) && !isIterator(source))
    fail('anyAsyncRange', 'a range', describe(source));
  return {
    [Symbol.asyncIterator]: () =>
      asyncRelay(isAsync ? source[Symbol.asyncIterator]() : iteratorOf(source)),
  };
}
