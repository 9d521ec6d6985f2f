import { reaches } from './category.js';
import { byIndex, changed, fromEnd, fromStart, iterableOf } from './cursors.js';
import type { Change } from './cursors.js';
import { isArrayLike, isIterator, isString, mayHideIndex, sizeOf } from './protocols.js';
import type { Inspected } from './protocols.js';

/** A lazy, read-only view with the category of `source`, up to random access. */
export function viewOf(source: any, change?: Change, isFlipped = false): Iterable<unknown> {
  const isIndexed = reaches(source, 'random-access');
  const open = (backwards: boolean): Iterator<unknown> => {
    const cursor =
      backwards ? fromEnd(source)
        // An array-like that is also an iterator would give one pass only.
      : isIterator(source) && isArrayLike(source) ? byIndex(source)
      : fromStart(source);
    return change ? changed(cursor, change) : cursor;
  };

  const members: Inspected = {
    [Symbol.iterator]: () => open(isFlipped),
    get size() {
      return reaches(source, 'forward') ? countOf(source) : undefined;
    },
    get reversed() {
      const canReverse = mayHideIndex(source) || reaches(source, 'bidirectional');
      return canReverse ? () => iterableOf(() => open(!isFlipped)) : undefined;
    },
  };
  if (!isIndexed && !mayHideIndex(source)) return Object.freeze(members) as Iterable<unknown>;

  // The mark of an array-like, for while there is no element to show it.
  members[Symbol.isConcatSpreadable] = isIndexed;
  const isIndex = (key: string | symbol): boolean =>
    typeof key === 'string' &&
    `${Number(key) >>> 0}` === key &&
    Number(key) < source.length &&
    (isIndexed || isArrayLike(source));
  return new Proxy(Object.freeze(members), {
    has: (_, key) => key === 'length' || key in members || isIndex(key),
    get(_, key) {
      if (!isIndex(key)) return (key === 'length' ? source : members)[key];
      const value: unknown = source[isFlipped ? source.length - 1 - Number(key) : key];
      return change ? change(value) : value;
    },
  }) as Iterable<unknown>;
}

// A string's `length` counts code units, and a reversible range need not report a size.
function countOf(source: Inspected): unknown {
  const reported = isArrayLike(source) ? source.length : !isString(source) && sizeOf(source);
  return typeof reported === 'number' ? reported : [...(source as Iterable<unknown>)].length;
}
