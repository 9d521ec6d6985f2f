import type { Form, Insertable, OutputRange, WritableMap } from '../iterators/outputs.js';
import { insert, insertionMethod } from './insertion.js';
import { describe, fail } from './protocols.js';
import type { Inspected } from './protocols.js';

/**
 * Gives a function that adds to a subclass of `Map` that also has `push` or `add`. A pair goes to
 * `set`, and anything else goes to that method.
 *
 * @typeParam Key - The type of the keys.
 * @typeParam Value - The type of the values.
 * @typeParam Item - What `push` or `add` takes.
 * @param map - The map to add to.
 */
export function inserter<Key, Value, Item>(
  map: Map<Key, Value> & Insertable<Item>,
): (value: readonly [Key, Value] | Exclude<Item, readonly [unknown, unknown]>) => void;
/**
 * Gives a function that adds one element to a container, through its `push` or `add`. Use it to
 * fill a container whose kind you do not know.
 *
 * C++: `back_inserter`, `inserter`.
 *
 * @typeParam Value - The type of the elements.
 * @param container - The container to add to.
 * @throws {TypeError} If the container has no such method. The function that you get throws if the
 * method returns a new container and leaves this one unchanged, since the element would be lost.
 * @example
 * const seen = new Set<number>();
 * [1, 2, 1].forEach(inserter(seen));
 */
export function inserter<Value>(container: Insertable<Value>): (value: Value) => void;
/**
 * Gives a function that appends one `[name, value]` pair to `FormData` or `URLSearchParams`.
 *
 * @typeParam Value - What the form takes besides text.
 * @param form - The form to append to.
 */
export function inserter<Value>(
  form: Form<Value>,
): (entry: readonly [string, string | Value]) => void;
/**
 * Gives a function that adds one element to an `OutputRange`, which is a container or a map.
 *
 * @typeParam Value - The type of the elements. For a map it is a pair.
 * @param output - The container or the map to add to.
 */
export function inserter<Value>(output: OutputRange<Value>): (value: Value) => void;
/**
 * Gives a function that adds one `[key, value]` pair to a map.
 *
 * @typeParam Key - The type of the keys.
 * @typeParam Value - The type of the values.
 * @param map - The map to add to.
 * @throws {TypeError} From the function that you get, if its argument is not a pair.
 * @example
 * const ages = new Map<string, number>();
 * inserter(ages)(['Ada', 36]);
 */
export function inserter<Key, Value>(
  map: WritableMap<Key, Value>,
): (entry: readonly [Key, Value]) => void;
export function inserter(container: Inspected): (value: any) => void {
  const method =
    insertionMethod(container) ??
    fail('inserter', 'a container with push or add, or a map', describe(container));
  return (value: unknown): void => insert(container, method, value, 'inserter');
}
