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
 * Tells how a value can be read: once (`'input'`), repeatedly (`'forward'`), also backwards
 * (`'bidirectional'`), by index (`'random-access'`), or as a typed array (`'contiguous'`). It
 * follows the rules of the type `IteratorCategory`, but cannot see its registry. It reads no
 * element, but may call `reversed()` to see what that gives.
 *
 * C++: `iterator_category{}`.
 *
 * @param range - An iterable, an iterator or an array-like.
 * @throws {TypeError} If `range` is not an iterable, an iterator or an array-like.
 * @example
 * const ofSet = iteratorCategory(new Set([1, 2])); // 'forward'
 * const ofArray = iteratorCategory([1, 2]); // 'random-access'
 */
export function iteratorCategory(range: InputRange | string): Category {
  assertRange(range, 'iteratorCategory');
  return strongestFirst.find((category) => reaches(range, category)) ?? 'input';
}

export const strongestFirst: readonly Category[] = [
  'contiguous',
  'random-access',
  'bidirectional',
  'forward',
  'input',
];

/** Whether a range has a category or a stronger one. It calls `reversed()` only if it must. */
export function reaches(range: unknown, least: Category): boolean {
  if (least === 'input') return true;
  if (isString(range)) return least === 'forward';
  if (isArrayLike(range)) return least !== 'contiguous' || ArrayBuffer.isView(range);
  if (!isIterable(range) || isIterator(range)) return false;
  if (least === 'forward') return isSized(range) || isReversible(range);
  return least === 'bidirectional' && isReversible(range);
}

// The name is also in use for a flag, as in a scale's `reversed()`.
function isReversible(range: Inspected): boolean {
  return hasMethod(range, 'reversed') && isIterable(range.reversed());
}

function isSized(range: Inspected): boolean {
  return (
    typeof range.size === 'number' ||
    hasMethod(range, 'size') ||
    // A function's `length` counts its parameters.
    (typeof range.length === 'number' && typeof range !== 'function')
  );
}
