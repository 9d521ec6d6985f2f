import { reaches } from './category.js';
import { fromStart, IndexCursor, iterableOf } from './cursors.js';
import { isArrayLike, isIterable, isString, mayHideIndex, sizeOf } from './protocols.js';
import type { Inspected } from './protocols.js';
import type { Change } from './relay.js';

/** A lazy, read-only view with the category of `source`, up to random access. */
export function viewOf(source: any, change?: Change, isFlipped = false): Iterable<unknown> {
  const isIndexed = reaches(source, 'random-access');
  const open = (backwards: boolean): Iterator<unknown> => {
    if (isArrayLike(source)) {
      return new IndexCursor(source, backwards ? source.length - 1 : 0, backwards ? -1 : 1, change);
    }
    // A list that was empty may have passed for an array-like, and have no `reversed()`.
    // oxlint-disable-next-line unicorn/no-array-reverse -- it is a copy, and ES2018 has no toReversed
    return fromStart(backwards ? (source.reversed?.() ?? [...source].reverse()) : source, change);
  };
  // The engine inlines so short a function. An array's own iterator is fast only in a loop's own code.
  const isPlain = !change && !isFlipped && !isIndexed && isIterable(source);

  const view: Inspected = {
    __proto__:
      isIndexed || mayHideIndex(source) ? indexOf(source, change, isFlipped) : Object.prototype,
    [Symbol.iterator]: isPlain ? () => source[Symbol.iterator]() : () => open(isFlipped),
    // The mark of an array-like, for while there is no element to show it.
    [Symbol.isConcatSpreadable]: isIndexed,
    get size() {
      return reaches(source, 'forward') ? countOf(source) : undefined;
    },
    get reversed() {
      const canReverse = mayHideIndex(source) || reaches(source, 'bidirectional');
      return canReverse ? () => iterableOf(() => open(!isFlipped)) : undefined;
    },
  };
  return Object.freeze(view) as Iterable<unknown>;
}

// As the prototype, the proxy slows only the reads that need it.
function indexOf(source: Inspected, change: Change | undefined, isFlipped: boolean): object {
  const isIndex = (key: string | symbol): boolean =>
    typeof key === 'string' &&
    `${+key >>> 0}` === key &&
    +key < source.length &&
    isArrayLike(source);
  return new Proxy<Inspected>(
    {},
    {
      has: (plain, key) => key === 'length' || key in plain || isIndex(key),
      get(plain, key) {
        if (!isIndex(key)) return (key === 'length' ? source : plain)[key];
        const value: unknown = source[isFlipped ? source.length - 1 - Number(key) : key];
        return change ? change(value) : value;
      },
    },
  );
}

// A string's `length` counts code units, and a reversible range need not report a size.
function countOf(source: Inspected): unknown {
  const reported = isArrayLike(source) ? source.length : !isString(source) && sizeOf(source);
  return typeof reported === 'number' ? reported : [...(source as Iterable<unknown>)].length;
}
