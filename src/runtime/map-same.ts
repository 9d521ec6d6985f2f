import type { InputRange, RebindValue, ValueType } from '../index.js';
import { build, elementsOf } from './build.js';
import { iteratorOf } from './cursors.js';
import {
  assertFunction,
  assertRange,
  fail,
  hasMethod,
  isArrayLike,
  isForm,
  isIterator,
  isMap,
  isPair,
} from './protocols.js';
import type { Inspected } from './protocols.js';
import { Relay } from './relay.js';
import type { Change } from './relay.js';

/**
 * Builds a new map of the same class, from the pair that `change` gives for each entry.
 *
 * @typeParam Range - The type of `map`.
 * @typeParam Entry - The new `[key, value]` pair.
 * @param map - The map to read. It is not changed.
 * @param change - Gives the new pair for an entry.
 * @throws {TypeError} If two entries get the same key.
 * @example
 * const ages = new Map([['Ada', 36]]);
 * const names = mapSame(ages, ([name, age]) => [age, name]);
 * const name = names.get(36); //=> string | undefined
 */
export function mapSame<
  Range extends ReadonlyMap<unknown, unknown>,
  Entry extends readonly [unknown, unknown],
>(map: Range, change: (entry: ValueType<Range>) => Entry): RebindValue<Range, Entry>;
/**
 * Maps a container to a new one of the same kind, as `map` does for an array. A set gives a set,
 * and a tuple gives a tuple. An iterator gives an iterator, which calls `change` only as it is
 * read.
 *
 * @typeParam Range - The type of `container`.
 * @typeParam Result - The type of the new elements.
 * @param container - An iterable, an iterator or an array-like.
 * @param change - Gives the new element for an old one.
 * @throws {TypeError} If `container` is not an iterable, an iterator or an array-like. Also if
 * `change` is not a function.
 * @throws {TypeError} If the new container did not keep every element.
 * @example
 * const words = new Set(['a', 'bc']);
 * const lengths = mapSame(words, (word) => word.length); //=> Set<number>
 */
export function mapSame<Range extends InputRange, Result>(
  container: Range,
  change: (value: ValueType<Range>) => Result,
): RebindValue<Range, Result>;
export function mapSame(container: any, change: Change): unknown {
  assertRange(container, 'mapSame');
  assertFunction(change, 'mapSame');
  if (Array.isArray(container)) return withoutHoles(container).map((value) => change(value));
  if (isIterator(container) && !isArrayLike(container)) return lazily(container, change);
  const items = elementsOf(container).map((value) => change(value));
  if (!canHold(container, items)) return items;
  if (ArrayBuffer.isView(container))
    return (container as Inspected).map((_: unknown, index: number) => items[index]);
  return rebuild(container.constructor, items);
}

// The `map` of an array keeps its subclass, but skips a hole, which the result's type says is filled.
function withoutHoles(items: unknown[]): unknown[] {
  return items.includes(undefined) ? Object.assign(items.slice(), [...items]) : items;
}

function lazily(iterator: unknown, change: Change): unknown {
  const relay = new Relay(iteratorOf(iterator), change);
  return {
    // The prototype of the built-in iterators makes it iterable, and has helpers such as `take`.
    __proto__: Object.getPrototypeOf(Object.getPrototypeOf([].values())),
    next: (...args: unknown[]) => relay.next(...args),
    return: (...args: unknown[]) => relay.return(...args),
    throw: (...args: unknown[]) => relay.throw(...args),
  };
}

// If not, its type can only have said `Iterable` or `ArrayLike`, and an array is both.
function canHold(container: Inspected, items: unknown[]): boolean {
  if (ArrayBuffer.isView(container))
    return items.every((item) => typeof item === typeof (container as Inspected)[0]);
  if (isMap(container)) return items.every(isPair);
  return !['Object', 'String', undefined].includes(container.constructor?.name);
}

function rebuild(Kind: unknown, items: unknown[]): unknown {
  const made = build(Kind, items, 'mapSame');
  if (isIterator(made) || isForm(made)) return made;
  const kept = elementsOf(made);
  if (kept.length < items.length && hasMethod(made, 'set') && items.every(isPair)) {
    fail('mapSame', 'a different key for each entry', 'one twice');
  }
  // A stack gives its elements back in the opposite order.
  const isTurned = kept.every((item, index) => item === items[items.length - 1 - index]);
  return isTurned && kept[0] !== items[0] ? build(Kind, kept, 'mapSame') : made;
}
