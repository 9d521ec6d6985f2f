import type { Category, InputRange } from '../index.js';
import {
  assertRange,
  hasMethod,
  isArrayLike,
  isIterable,
  isIterator,
  isString,
} from './protocols.js';
import type { Inspected } from './protocols.js';

/**
 * The category of a value, by the rules of `IteratorCategory`. It consumes nothing, and the
 * registry plays no part. C++: `iterator_category{}`.
 *
 * @throws {TypeError} If `range` is not a synchronous range.
 * @example
 * const category = iteratorCategory(new Set([1, 2])); // 'forward'
 */
export function iteratorCategory(range: InputRange | string): Category {
  return categoryOf(range, 'iteratorCategory');
}

export function categoryOf(range: unknown, caller: string): Category {
  assertRange(range, caller);
  if (isString(range)) return 'forward';
  if (isArrayLike(range)) return ArrayBuffer.isView(range) ? 'contiguous' : 'random-access';
  if (!isIterable(range) || isIterator(range)) return 'input';
  if (hasMethod(range, 'reversed')) return 'bidirectional';
  return isSized(range) ? 'forward' : 'input';
}

function isSized(range: Inspected): boolean {
  return (
    typeof range.size === 'number' ||
    hasMethod(range, 'size') ||
    // A function's `length` counts its parameters.
    (typeof range.length === 'number' && typeof range !== 'function')
  );
}
