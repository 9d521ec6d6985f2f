import type { Insertable } from '../index.js';
import { describe, hasMethod } from './protocols.js';
import type { Inspected } from './protocols.js';

type Method = 'push' | 'add' | 'set';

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
/**
 * A function that adds one `[key, value]` to a map.
 *
 * @example
 * const ages = new Map<string, number>();
 * inserter(ages)(['Ada', 36]);
 */
export function inserter<Key, Value>(map: {
  readonly has: (key: Key) => boolean;
  readonly get: (key: Key) => unknown;
  readonly set: (key: Key, value: Value) => unknown;
}): (entry: readonly [Key, Value]) => void;
export function inserter(container: Inspected): (value: any) => void {
  const method = insertionMethod(container);
  return (value: unknown): void => {
    const args = method === 'set' ? asEntry(value) : [value];
    const sizeBefore = sizeOf(container);
    const result: unknown = container[method](...args);
    const gaveAnother = result !== container && !args.includes(result) && hasMethod(result, method);
    if (gaveAnother && sizeOf(container) === sizeBefore && !holds(container, method, args)) {
      throw new TypeError(
        `inserter: expected a mutable container, but ${method}() returned a new one and left this one unchanged`,
      );
    }
  };
}

function insertionMethod(container: unknown): Method {
  if (hasMethod(container, 'push')) return 'push';
  if (hasMethod(container, 'add')) return 'add';
  // A typed array has a `set` too, which copies a whole array.
  if (['has', 'get', 'set'].every((name) => hasMethod(container, name))) return 'set';
  throw new TypeError(
    `inserter: expected a container with push or add, or a map, but got ${describe(container)}`,
  );
}

function asEntry(value: unknown): unknown[] {
  if (Array.isArray(value) && value.length === 2) return value;
  throw new TypeError(
    `inserter: expected a [key, value] pair for a map, but got ${describe(value)}`,
  );
}

function sizeOf(container: Inspected): unknown {
  return hasMethod(container, 'size') ? container.size() : (container.size ?? container.length);
}

// A proxied set or map returns its target, and does not grow on a repeated key.
function holds(container: Inspected, method: Method, [key, value]: unknown[]): boolean {
  if (method === 'push' || !hasMethod(container, 'has') || !container.has(key)) return false;
  return method === 'add' || Object.is(container.get(key), value);
}
