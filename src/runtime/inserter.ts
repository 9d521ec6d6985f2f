import type { Form, Insertable, OutputRange, WritableMap } from '../iterators/outputs.js';
import { insert, insertionMethod } from './insertion.js';
import { describe, fail } from './protocols.js';
import type { Inspected } from './protocols.js';

/** A subclass of `Map` takes a pair through `set`, and anything else through its `push` or `add`. */
export function inserter<Key, Value, Item>(
  map: Map<Key, Value> & Insertable<Item>,
): (value: readonly [Key, Value] | Exclude<Item, readonly [unknown, unknown]>) => void;
/**
 * A function that adds one element to a container through its `push` or `add`.
 * C++: `back_inserter`, `inserter`.
 *
 * @throws {TypeError} If the container has no such method. The function that is returned throws if
 * the container is persistent, where the element would be lost.
 * @example
 * const seen = new Set<number>();
 * [1, 2, 1].forEach(inserter(seen));
 */
export function inserter<Value>(container: Insertable<Value>): (value: Value) => void;
/** A function that appends one `[name, value]` to a form. */
export function inserter<Value>(
  form: Form<Value>,
): (entry: readonly [string, string | Value]) => void;
/** A function that adds one element to any output. */
export function inserter<Value>(output: OutputRange<Value>): (value: Value) => void;
/**
 * A function that adds one `[key, value]` to a map.
 *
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
