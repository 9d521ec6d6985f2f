import { fromStart, iterableOf } from './cursors.js';
import { insert, insertionMethod } from './insertion.js';
import { assertRange, describe, fail, hasMethod, isIterator } from './protocols.js';
import type { Inspected } from './protocols.js';

/** An instance of `Kind` that holds `items`. It throws rather than give one that lacks any. */
export function build(Kind: any, items: unknown[], caller: string): Inspected {
  // A constructor without parameters ignores the items, and `new Array(items)` would hold just one.
  const blank: Inspected | undefined =
    Kind.length === 0 || Array.isArray(Kind.prototype) ? new Kind() : undefined;
  const method = blank && insertionMethod(blank);
  if (method) for (const item of items) insert(blank, method, item, caller);
  // The copy keeps a constructor that adopts its argument from changing what is checked below.
  const made: Inspected = method ? blank : new Kind([...items]);
  assertRange(made, caller);
  if (!isIterator(made) && !holdsAll(made, items)) {
    fail(
      caller,
      'a class that keeps all its elements, through its constructor, push or add',
      describe(made),
    );
  }
  return made;
}

export function elementsOf(range: unknown): unknown[] {
  return [...iterableOf(() => fromStart(range))];
}

// A set or a map is shorter where elements or keys repeat.
function holdsAll(made: Inspected, items: any[]): boolean {
  const count = elementsOf(made).length;
  const has = (item: any): boolean =>
    made.has(item) || (hasMethod(made, 'get') && made.has(item?.[0]));
  return (
    count === items.length || (count < items.length && hasMethod(made, 'has') && items.every(has))
  );
}
