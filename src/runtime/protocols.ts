// These go by shape, never by `instanceof`, so that they hold for values from another realm.

/** Any value, with its members open to inspection. */
export type Inspected = Record<PropertyKey, any>;

export function hasMethod(value: unknown, name: PropertyKey): boolean {
  return typeof (value as Inspected | null | undefined)?.[name] === 'function';
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return hasMethod(value, Symbol.iterator);
}

export function isIterator(value: unknown): value is Iterator<unknown> {
  return hasMethod(value, 'next');
}

export function isString(value: unknown): boolean {
  return Object.prototype.toString.call(value) === '[object String]';
}

/** A `length` alone is not enough: linked lists and queues have one, and no index. */
export function isArrayLike(value: unknown): value is ArrayLike<unknown> {
  if (Array.isArray(value)) return true;
  if (typeof value !== 'object' || value === null) return false;
  const items = value as Inspected;
  const length: unknown = items.length;
  if (typeof length !== 'number' || !Number.isInteger(length) || length < 0) return false;
  return (
    length === 0 ||
    // A proxy may answer reads alone.
    items[0] !== undefined ||
    0 in items ||
    // A sparse one may start with holes.
    Object.keys(items).some((key) => /^\d+$/.test(key) && Number(key) < length)
  );
}

/** Throws unless `value` is a synchronous range. */
export function assertRange(value: unknown, caller: string): void {
  if (isIterable(value) || isArrayLike(value)) return;
  const isAsync = hasMethod(value, Symbol.asyncIterator);
  if (isIterator(value) && !isAsync) return;
  throw new TypeError(
    `${caller}: expected a synchronous range (an iterable, an iterator or an array-like), but got ${
      isAsync ? 'an async iterable' : describe(value)
    }`,
  );
}

/** A value's kind, for a message. */
export function describe(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return `an array of ${value.length}`;
  return typeof value === 'object' ? Object.prototype.toString.call(value) : typeof value;
}
