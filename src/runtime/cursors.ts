// The iterators behind the views.
import { isArrayLike, isIterable } from './protocols.js';
import type { Inspected } from './protocols.js';
import { Relay } from './relay.js';
import type { Change } from './relay.js';
import type { Step } from './steps.js';

/** An iterable that offers nothing else, and opens a cursor only when it is iterated. */
export function iterableOf(open: () => Iterator<unknown>): Iterable<unknown> {
  return { [Symbol.iterator]: open };
}

/** The iterator of any synchronous range. Its steps are not checked. */
export function iteratorOf(range: unknown): Inspected {
  if (isIterable(range)) return range[Symbol.iterator]();
  return isArrayLike(range) ? byIndex(range) : (range as Inspected);
}

/** A cursor over any synchronous range, which gives each element through `change`. */
export function fromStart(range: unknown, change?: Change): Iterator<unknown> {
  const source = iteratorOf(range);
  // A bare iterator needs the checks, since only its first step shows that it is asynchronous.
  if (!change && (isIterable(range) || source !== range)) return source as Iterator<unknown>;
  const cursor: Inspected = new Relay(source, change);
  // Callers such as `yield*` look for the method, so the cursor has it only if the source does.
  if (!source.throw) cursor.throw = undefined;
  return cursor as Iterator<unknown>;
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

  next(): Step {
    const { items, index, change } = this;
    let done = true;
    let value: unknown;
    // An index of -1 means finished. It stays if there is no element, or if `change` throws.
    this.index = -1;
    if (index >= 0 && index < items.length) {
      value = change(items[index]);
      this.index = index + this.step;
      done = false;
    }
    // With one place that makes the step, the engine need not allocate it.
    return { done, value } as Step;
  }

  return(value?: unknown): Step {
    this.index = -1;
    return { done: true, value };
  }
}
