import { describe, hasMethod, isArrayLike, isIterable } from './protocols.js';

/** An iterable that offers nothing else of the range, and reads it only when it is iterated. */
export function iterableView(range: unknown): Iterable<unknown> {
  if (isIterable(range)) return { [Symbol.iterator]: () => range[Symbol.iterator]() };
  if (isArrayLike(range)) return { [Symbol.iterator]: () => forwards(range) };
  return { [Symbol.iterator]: () => synchronous(range as Iterator<unknown>) };
}

/** An array-like as an iterable with `reversed()`. */
export function indexedView(
  items: ArrayLike<unknown>,
): Iterable<unknown> & { reversed(): Iterable<unknown> } {
  return {
    [Symbol.iterator]: () => forwards(items),
    reversed: () => ({ [Symbol.iterator]: () => backwards(items) }),
  };
}

function* forwards(items: ArrayLike<unknown>): Iterator<unknown> {
  for (let index = 0; index < items.length; index += 1) yield items[index];
}

function* backwards(items: ArrayLike<unknown>): Iterator<unknown> {
  for (let index = items.length - 1; index >= 0; index -= 1) yield items[index];
}

// Only its first step shows that a bare iterator is asynchronous. A loop over its promises would
// never end.
function synchronous(iterator: Iterator<unknown>): Iterator<unknown> {
  return {
    next(...sent): IteratorResult<unknown> {
      const step = iterator.next(...sent);
      if (Object(step) === step && !hasMethod(step, 'then')) return step;
      throw new TypeError(`expected next() to return { done, value }, but got ${describe(step)}`);
    },
    return: (value?: unknown) => iterator.return?.(value) ?? { done: true, value },
    ...(iterator.throw && { throw: iterator.throw.bind(iterator) }),
  };
}
