// The iterators behind the views.
import { describe, hasMethod, isArrayLike, isIterable } from './protocols.js';

export type Change = (value: any) => unknown;

/** An iterable that offers nothing else, and opens a cursor only when it is iterated. */
export function iterableOf(open: () => Iterator<unknown>): Iterable<unknown> {
  return { [Symbol.iterator]: open };
}

/** A cursor over any synchronous range. */
export function fromStart(range: unknown): Iterator<unknown> {
  if (isIterable(range)) return range[Symbol.iterator]();
  return isArrayLike(range) ? byIndex(range) : checked(range as Iterator<unknown>);
}

// A generator, so that it can be closed and thrown into.
function* byIndex(items: ArrayLike<unknown>): Iterator<unknown> {
  for (let index = 0; index < items.length; index += 1) yield items[index];
}

/** A cursor over an array-like. The engine inlines a class's `next`, and not a generator's. */
export class IndexCursor {
  constructor(
    private readonly items: ArrayLike<unknown>,
    private index: number,
    private readonly step: number,
    private readonly change: Change = (value) => value,
  ) {}

  next(): IteratorResult<unknown> {
    const { items, index, change } = this;
    const done = index < 0 || index >= items.length;
    this.index += this.step;
    return { done, value: done ? undefined : change(items[index]) } as IteratorResult<unknown>;
  }
}

/** `cursor` with each element changed. Unlike a loop, it passes on what is sent and returned. */
export function changed(cursor: Iterator<unknown>, change: Change): Iterator<unknown> {
  return relay(cursor, (step) => {
    if (step.done) return step;
    try {
      return { done: false, value: change(step.value) };
    } catch (error) {
      cursor.return?.();
      throw error;
    }
  });
}

// Only its first step shows that a bare iterator is asynchronous. A loop over its promises would
// never end.
function checked(cursor: Iterator<unknown>): Iterator<unknown> {
  return relay(cursor, (step) => {
    if (Object(step) === step && !hasMethod(step, 'then')) return step;
    throw new TypeError(`expected next() to return { done, value }, but got ${describe(step)}`);
  });
}

function relay(
  cursor: Iterator<unknown>,
  adapt: (step: IteratorResult<unknown>) => IteratorResult<unknown>,
): Iterator<unknown> {
  return {
    next: (sent?: any) => adapt(cursor.next(sent)),
    // Many a hand-written `return` gives `{}`, which holds no element.
    return(value?: unknown) {
      const step = cursor.return?.(value) ?? { done: true, value };
      return step.done === false ? adapt(step) : step;
    },
    ...(cursor.throw && { throw: (error?: unknown) => adapt(cursor.throw!(error)) }),
  };
}
