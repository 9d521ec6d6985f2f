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
 * A lazy `Iterable` over any synchronous range, array-likes and bare iterators included. It can be
 * repeated if the source can, and passes an early exit on to the source. C++: `any_range`.
 *
 * @throws {TypeError} If `source` is not a synchronous range.
 * @example
 * declare const dates: ArrayLike<Date>;
 * const range = anyRange(dates); //=> Iterable<Date>
 */
export function anyRange<Range extends InputRange | string>(
  source: Range,
): Iterable<ValueType<Range>> {
  assertRange(source, 'anyRange');
  return iterableOf(() => fromStart(source)) as Iterable<ValueType<Range>>;
}

/**
 * A lazy `AsyncIterable` over any range, synchronous or not, which awaits each element. It can be
 * repeated if the source can, and passes an early exit on to the source.
 *
 * @throws {TypeError} If `source` is not a range.
 * @example
 * const settled = anyAsyncRange([Promise.resolve(1)]); //=> AsyncIterable<number>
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
