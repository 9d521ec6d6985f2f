import { fromStart, iterableOf } from './cursors.js';
import { insert, insertionMethod } from './insertion.js';
import { assertRange, describe, fail, hasMethod, isForm, isIterator, isPair } from './protocols.js';
import type { Inspected } from './protocols.js';

/** An instance of `Kind` that holds `items`. It throws rather than give one that lacks any. */
export function build(Kind: any, items: unknown[], caller: string): Inspected {
  // A constructor without parameters ignores the items, and `new Array(items)` would hold just one.
  // That of `FormData` takes no items either.
  const startsBlank = Kind.length === 0 || Array.isArray(Kind.prototype) || isForm(Kind.prototype);
  const blank: Inspected | undefined = startsBlank ? new Kind() : undefined;
  const method = blank && insertionMethod(blank);
  if (method) for (const item of items) insert(blank, method, item, caller);
  // The copy keeps a constructor that adopts its argument from changing what is checked below.
  const made: Inspected = method ? blank : new Kind([...items]);
  assertRange(made, caller);
  // Counting would use an iterator up. A form keeps all, though `Headers` joins repeated names.
  if (!isIterator(made) && !isForm(made) && !holdsAll(made, items)) {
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
function holdsAll(made: Inspected, items: unknown[]): boolean {
  const count = elementsOf(made).length;
  // The key is tried first, since a map's `has` may throw for anything else.
  const has = (item: unknown): boolean =>
    (isPair(item) && hasMethod(made, 'get') && made.has(item[0])) || made.has(item);
  return (
    count === items.length || (count < items.length && hasMethod(made, 'has') && items.every(has))
  );
}
