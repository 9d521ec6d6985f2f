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
  if (length === 0) return isEmptyArrayLike(items);
  return (
    0 in items ||
    // A proxy may answer reads alone.
    items[0] !== undefined ||
    // A sparse one may start with holes.
    Object.keys(items).some((key) => /^\d+$/.test(key) && Number(key) < length)
  );
}

// With no element to show an index, one that follows another protocol must bear an array's mark.
function isEmptyArrayLike(items: Inspected): boolean {
  return (
    ArrayBuffer.isView(items) ||
    // That of `arguments` and of the DOM's lists.
    items[Symbol.iterator] === [].values ||
    items[Symbol.isConcatSpreadable] === true ||
    ![Symbol.iterator, Symbol.asyncIterator, 'next'].some((name) => hasMethod(items, name))
  );
}

/** An empty range with a `length` may have an index that does not show yet, as its type says. */
export function mayHideIndex(range: Inspected): boolean {
  return range.length === 0 && !isIterator(range) && !isString(range);
}

export function isPair(value: unknown): value is [unknown, unknown] {
  return Array.isArray(value) && value.length === 2;
}

/** A subclass counts too. */
export function isMap(value: unknown): boolean {
  return describe(value) === '[object Map]';
}

/** Whether `value` is one of the web's lists of named values, in which a name may repeat. */
export function isForm(value: unknown): boolean {
  return / (FormData|Headers|URLSearchParams)]/.test(describe(value));
}

/** The number that a container reports, if any. */
export function sizeOf(container: Inspected): unknown {
  return hasMethod(container, 'size') ? container.size() : (container.size ?? container.length);
}

/** Throws unless `value` is a synchronous range. */
export function assertRange(value: unknown, caller: string): void {
  if (isIterable(value) || isArrayLike(value)) return;
  const isAsync = hasMethod(value, Symbol.asyncIterator);
  if (isIterator(value) && !isAsync) return;
  fail(
    caller,
    'a synchronous range (an iterable, an iterator or an array-like)',
    isAsync ? 'an async iterable' : describe(value),
  );
}

export function assertFunction(value: unknown, caller: string): void {
  if (typeof value !== 'function') fail(caller, 'a function', describe(value));
}

export function fail(caller: string, expected: string, got: string): never {
  throw new TypeError(`${caller}: expected ${expected}, but got ${got}`);
}

/** A value's kind, for a message. */
export function describe(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return `an array of ${value.length}`;
  return typeof value === 'object' ? Object.prototype.toString.call(value) : typeof value;
}
