// One cursor for reading and for writing. C++: iterator and const_iterator from one template.
import type { BidirectionalRange, IteratorCategory, ReadonlyIf } from 'metakind';
import { dispatch } from 'metakind/runtime';

interface Link<T> {
  value: T;
  next?: Link<T> | undefined;
  previous?: Link<T> | undefined;
}

type Cursor<T, Const extends boolean> = ReadonlyIf<Const, { value: T }> & {
  readonly next?: Cursor<T, Const> | undefined;
};

class LinkedList<T> {
  #first: Link<T> | undefined;
  #last: Link<T> | undefined;

  push(value: T): void {
    const link: Link<T> = { value, previous: this.#last };
    if (this.#last) this.#last.next = link;
    this.#first ??= link;
    this.#last = link;
  }

  begin(): Cursor<T, false> | undefined {
    return this.#first;
  }

  constBegin(): Cursor<T, true> | undefined {
    return this.#first;
  }

  *[Symbol.iterator](): Iterator<T> {
    for (let link = this.#first; link; link = link.next) yield link.value;
  }

  *reversed(): Iterable<T> {
    for (let link = this.#last; link; link = link.previous) yield link.value;
  }
}

function backwards<V>(range: BidirectionalRange<V>): V[] {
  return dispatch(range, {
    bidirectional: (items) => [...items.reversed()],
    input: (items) => [...items].reduce<V[]>((later, item) => [item, ...later], []),
  });
}

export type Traversal = IteratorCategory<LinkedList<number>>; //=> 'bidirectional'

const prices = new LinkedList<number>();
for (const price of [1, 2, 3]) prices.push(price);
for (let cursor = prices.begin(); cursor; cursor = cursor.next) cursor.value *= 10;
console.log(prices.constBegin()?.value, backwards(prices).join());

export function misuse(): void {
  for (let cursor = prices.constBegin(); cursor; cursor = cursor.next) {
    // @ts-expect-error read-only property
    cursor.value = 0;
  }
  // @ts-expect-error BidirectionalRange
  backwards(new Set([1]));
}

// Prints:
// 10 30,20,10
