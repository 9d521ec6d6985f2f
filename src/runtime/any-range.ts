import type { InputRange, ValueType } from '../index.js';
import { assertRange } from './protocols.js';
import { iterableView } from './views.js';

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
  return iterableView(source) as Iterable<ValueType<Range>>;
}
