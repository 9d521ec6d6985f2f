// A small iterator library that takes any range. C++: views, and an algorithm chosen by category.
import type { AsyncValueType, InputRange } from 'metakind';
import { anyAsyncRange, anyRange, collect, dispatch, transformed } from 'metakind/runtime';

type AnyRange = InputRange | AsyncIterable<unknown>;

// It keeps the category, so `last` below reads one element of a mapped array.
const map = transformed;

function* filter<V>(range: InputRange<V>, keep: (value: V) => boolean): Generator<V> {
  for (const value of anyRange(range)) if (keep(value)) yield value;
}

function* zip<A, B>(left: InputRange<A>, right: InputRange<B>): Generator<[A, B]> {
  const partners = anyRange(right)[Symbol.iterator]();
  try {
    for (const value of anyRange(left)) {
      const partner = partners.next();
      if (partner.done) return;
      yield [value, partner.value];
    }
  } finally {
    partners.return?.();
  }
}

function* chunk<V>(range: InputRange<V>, size: number): Generator<V[]> {
  let batch: V[] = [];
  for (const value of anyRange(range)) {
    if (batch.push(value) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

function last<V>(range: InputRange<V>): V | undefined {
  return dispatch(range, {
    bidirectional: (items) => {
      const [final] = items.reversed();
      return final;
    },
    input: (items) => [...items].pop(),
  });
}

async function* mapAsync<R extends AnyRange, U>(
  range: R,
  change: (value: AsyncValueType<R>) => U | Promise<U>,
): AsyncGenerator<U> {
  for await (const value of anyAsyncRange(range)) yield change(value);
}

async function* filterAsync<R extends AnyRange>(
  range: R,
  keep: (value: AsyncValueType<R>) => boolean,
): AsyncGenerator<AsyncValueType<R>> {
  for await (const value of anyAsyncRange(range)) if (keep(value)) yield value;
}

async function* zipAsync<A extends AnyRange, B extends AnyRange>(
  left: A,
  right: B,
): AsyncGenerator<[AsyncValueType<A>, AsyncValueType<B>]> {
  const partners = anyAsyncRange(right)[Symbol.asyncIterator]();
  try {
    for await (const value of anyAsyncRange(left)) {
      const partner = await partners.next();
      if (partner.done) return;
      yield [value, partner.value];
    }
  } finally {
    await partners.return?.();
  }
}

async function* chunkAsync<R extends AnyRange>(
  range: R,
  size: number,
): AsyncGenerator<AsyncValueType<R>[]> {
  let batch: AsyncValueType<R>[] = [];
  for await (const value of anyAsyncRange(range)) {
    if (batch.push(value) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}

async function lastAsync<R extends AnyRange>(range: R): Promise<AsyncValueType<R> | undefined> {
  let final: AsyncValueType<R> | undefined;
  for await (const value of anyAsyncRange(range)) final = value;
  return final;
}

const odd = filter(Uint8Array.of(1, 2, 3, 4, 5), (byte) => byte % 2 === 1);
const named = collect(zip(new Set(['a', 'b', 'c']), odd), Map); //=> Map<string, number>
const square = last(map([1, 2, 3], (side) => side * side)); //=> number | undefined
console.log(JSON.stringify([...chunk(named, 2)]), square);

const lengths = mapAsync(['a', 'bb', 'ccc', 'dddd'], async (word) => word.length);
const pairs = zipAsync(
  filterAsync(lengths, (length) => length > 1),
  named.keys(),
);
const batch = await lastAsync(chunkAsync(pairs, 2)); //=> [number, string][] | undefined
console.log(JSON.stringify(batch));

export function misuse(): void {
  // @ts-expect-error InputRange
  last(lengths);
}

// Prints:
// [[["a",1],["b",3]],[["c",5]]] 9
// [[4,"c"]]
