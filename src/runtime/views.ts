import type {
  BidirectionalRange,
  ForwardRange,
  InputRange,
  RandomAccessRange,
  ValueType,
} from '../index.js';
import { reaches } from './category.js';
import { assertFunction, assertRange, describe, fail, mayHideIndex } from './protocols.js';
import type { Change } from './relay.js';
import { viewOf } from './view-of.js';

// Each function has one overload a category, because generic code could not use a conditional result.
// The aliases are not exported, so that declaration emit writes them out.

type ForwardView<Value> = Iterable<Value> & { readonly size: number };
type BidirectionalView<Value> = ForwardView<Value> & { reversed(): Iterable<Value> };
type RandomAccessView<Value> = BidirectionalView<Value> & ArrayLike<Value>;

/**
 * A lazy, read-only view of a range. It keeps the category, up to random access, in its type and at
 * run time. C++: `views::all`.
 *
 * @throws {TypeError} If `range` is not a synchronous range.
 * @example
 * const scores = view([7, 9]);
 * const best = scores[1]; //=> number
 * scores[1] = 10; // error: only permits reading
 */
export function view<Range extends RandomAccessRange>(
  range: Range,
): RandomAccessView<ValueType<Range>>;
export function view<Range extends BidirectionalRange>(
  range: Range,
): BidirectionalView<ValueType<Range>>;
export function view<Range extends ForwardRange | string>(
  range: Range,
): ForwardView<ValueType<Range>>;
export function view<Range extends InputRange | string>(range: Range): Iterable<ValueType<Range>>;
export function view(range: unknown): Iterable<unknown> {
  assertRange(range, 'view');
  return viewOf(range);
}

/**
 * A lazy view of a range from its last element to its first. C++: `views::reverse`.
 *
 * @throws {TypeError} If `range` is not a bidirectional range.
 * @example
 * const [newest] = reversed(['old', 'new']);
 * reversed(new Set([1])); // error: No overload matches
 */
export function reversed<Range extends RandomAccessRange>(
  range: Range,
): RandomAccessView<ValueType<Range>>;
export function reversed<Range extends BidirectionalRange>(
  range: Range,
): BidirectionalView<ValueType<Range>>;
export function reversed(range: any): Iterable<unknown> {
  assertRange(range, 'reversed');
  if (!mayHideIndex(range) && !reaches(range, 'bidirectional')) {
    fail('reversed', 'a range with an index or a reversed() method', describe(range));
  }
  return viewOf(range, undefined, true);
}

/**
 * A lazy view of a range with `change` applied to each element, every time that it is read.
 * C++: `views::transform`.
 *
 * @throws {TypeError} If `range` is not a synchronous range, or `change` is no function.
 * @example
 * const lengths = transformed(['a', 'bc'], (word) => word.length);
 * const last = lengths[1]; //=> number
 */
export function transformed<Range extends RandomAccessRange, Result>(
  range: Range,
  change: (value: ValueType<Range>) => Result,
): RandomAccessView<Result>;
export function transformed<Range extends BidirectionalRange, Result>(
  range: Range,
  change: (value: ValueType<Range>) => Result,
): BidirectionalView<Result>;
export function transformed<Range extends ForwardRange | string, Result>(
  range: Range,
  change: (value: ValueType<Range>) => Result,
): ForwardView<Result>;
export function transformed<Range extends InputRange | string, Result>(
  range: Range,
  change: (value: ValueType<Range>) => Result,
): Iterable<Result>;
export function transformed(range: unknown, change: Change): Iterable<unknown> {
  assertRange(range, 'transformed');
  assertFunction(change, 'transformed');
  return viewOf(range, change);
}
