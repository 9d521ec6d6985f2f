import { describe, fail, hasMethod, isForm, isMap, isPair, sizeOf } from './protocols.js';
import type { Inspected } from './protocols.js';

/** The method that adds an element to a container, in the order in which the types try them. */
export function insertionMethod(container: Inspected): string | undefined {
  // The `push` of a Node transform would feed its far end.
  if (hasMethod(container, '_transform') && hasMethod(container, 'write')) return 'write';
  // Their `set` drops what the key held.
  if (isForm(container)) return 'append';
  return (
    ['push', 'add'].find((name) => hasMethod(container, name)) ??
    (isKeyed(container) ? 'set' : undefined)
  );
}

/** Adds `value` through `usual`, the container's method, and throws if it was lost. */
export function insert(container: Inspected, usual: string, value: unknown, caller: string): void {
  const method = isPair(value) && takesEntriesBySet(container, usual) ? 'set' : usual;
  const takesEntry = method === 'set' || method === 'append';
  if (takesEntry && !isPair(value)) fail(caller, 'a [key, value] pair for a map', describe(value));
  const args = takesEntry ? (value as unknown[]) : [value];
  const sizeBefore = sizeOf(container);
  const result: unknown = container[method](...args);
  const gaveAnother = result !== container && !args.includes(result) && hasMethod(result, method);
  if (gaveAnother && sizeOf(container) === sizeBefore && !holds(container, method, args)) {
    throw new TypeError(
      `${caller}: expected a mutable container, but ${method}() returned a new one and left this one unchanged`,
    );
  }
}

// A typed array has a `set` too, which copies a whole array.
function isKeyed(container: unknown): boolean {
  return ['has', 'get', 'set'].every((name) => hasMethod(container, name));
}

// A map's own `add(key, amount)` is not for entries. A list may have `has`, `get` and `set` too.
function takesEntriesBySet(container: Inspected, usual: string): boolean {
  return (
    usual !== 'append' && isKeyed(container) && (isMap(container) || container[usual].length > 1)
  );
}

// A proxied set or map returns its target, and does not grow on a repeated key.
function holds(container: Inspected, method: string, [key, value]: unknown[]): boolean {
  if (method === 'push' || !hasMethod(container, 'has') || !container.has(key)) return false;
  return method === 'add' || Object.is(container.get(key), value);
}
