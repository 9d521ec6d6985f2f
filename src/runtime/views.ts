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
 * Gives a read-only view of a range. A view copies nothing: it reads the range when you read it. It
 * has a `size`, `reversed()` and an index, as far as the range has them.
 *
 * C++: `views::all`.
 *
 * @typeParam Range - The type of `range`.
 * @param range - An iterable, an iterator or an array-like.
 * @throws {TypeError} If `range` is not an iterable, an iterator or an array-like.
 * @example
 * const scores = view([7, 9]);
 * const best = scores[1]; //=> number
 * scores[1] = 10; // error: only permits reading
 */
export function view<Range extends RandomAccessRange>(
  range: Range,
): RandomAccessView<ValueType<Range>>;
/**
 * Gives a read-only view of a range with `reversed()`. It has `size` and `reversed()`, but no
 * index.
 *
 * @typeParam Range - The type of `range`.
 * @param range - The range to read.
 */
export function view<Range extends BidirectionalRange>(
  range: Range,
): BidirectionalView<ValueType<Range>>;
/**
 * Gives a read-only view of a range that can be read repeatedly, such as a set. It has `size`.
 *
 * @typeParam Range - The type of `range`.
 * @param range - The range to read.
 */
export function view<Range extends ForwardRange | string>(
  range: Range,
): ForwardView<ValueType<Range>>;
/**
 * Gives a read-only view of a range that may be read only once, such as a generator. It can only be
 * iterated.
 *
 * @typeParam Range - The type of `range`.
 * @param range - The range to read.
 */
export function view<Range extends InputRange | string>(range: Range): Iterable<ValueType<Range>>;
export function view(range: unknown): Iterable<unknown> {
  assertRange(range, 'view');
  return viewOf(range);
}

/**
 * Gives a read-only view of a range from its last element to its first. It copies nothing, and
 * leaves the range as it is.
 *
 * C++: `views::reverse`.
 *
 * @typeParam Range - The type of `range`.
 * @param range - A range with an index or a `reversed()` method.
 * @throws {TypeError} If `range` has neither.
 * @example
 * const [newest] = reversed(['old', 'new']);
 * reversed(new Set([1])); // error: No overload matches
 */
export function reversed<Range extends RandomAccessRange>(
  range: Range,
): RandomAccessView<ValueType<Range>>;
/**
 * Gives a backwards view of a range that has `reversed()`. The view has no index.
 *
 * @typeParam Range - The type of `range`.
 * @param range - The range to read.
 */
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
 * Gives a read-only view of a range with each element changed. It stores nothing, so it calls
 * `change` every time that you read an element.
 *
 * C++: `views::transform`.
 *
 * @typeParam Range - The type of `range`.
 * @typeParam Result - The type of the new elements.
 * @param range - An iterable, an iterator or an array-like.
 * @param change - Gives the new element for an old one.
 * @throws {TypeError} If `range` is not an iterable, an iterator or an array-like. Also if `change`
 * is not a function.
 * @example
 * const lengths = transformed(['a', 'bc'], (word) => word.length);
 * const last = lengths[1]; //=> number
 */
export function transformed<Range extends RandomAccessRange, Result>(
  range: Range,
  change: (value: ValueType<Range>) => Result,
): RandomAccessView<Result>;
/**
 * Gives a view, with each element changed, of a range with `reversed()`. It has `size` and
 * `reversed()`, but no index.
 *
 * @typeParam Range - The type of `range`.
 * @typeParam Result - The type of the new elements.
 * @param range - The range to read.
 * @param change - Gives the new element for an old one.
 */
export function transformed<Range extends BidirectionalRange, Result>(
  range: Range,
  change: (value: ValueType<Range>) => Result,
): BidirectionalView<Result>;
/**
 * Gives a view, with each element changed, of a range that can be read repeatedly, such as a set.
 * It has `size`.
 *
 * @typeParam Range - The type of `range`.
 * @typeParam Result - The type of the new elements.
 * @param range - The range to read.
 * @param change - Gives the new element for an old one.
 */
export function transformed<Range extends ForwardRange | string, Result>(
  range: Range,
  change: (value: ValueType<Range>) => Result,
): ForwardView<Result>;
/**
 * Gives a view, with each element changed, of a range that may be read only once, such as a
 * generator. It can only be iterated.
 *
 * @typeParam Range - The type of `range`.
 * @typeParam Result - The type of the new elements.
 * @param range - The range to read.
 * @param change - Gives the new element for an old one.
 */
export function transformed<Range extends InputRange | string, Result>(
  range: Range,
  change: (value: ValueType<Range>) => Result,
): Iterable<Result>;
export function transformed(range: unknown, change: Change): Iterable<unknown> {
  assertRange(range, 'transformed');
  assertFunction(change, 'transformed');
  return viewOf(range, change);
}
