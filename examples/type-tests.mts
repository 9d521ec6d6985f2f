// A project's own type tests, with nothing but `tsc --noEmit` in CI. C++: static_assert.
import type { AssertSame, IsAny, IsReadonly, Not, StaticAssert } from 'metakind';

function groupBy<T, Key>(items: readonly T[], keyOf: (item: T) => Key): ReadonlyMap<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    groups.set(key, [...(groups.get(key) ?? []), item]);
  }
  return groups;
}

const byLength = groupBy(['to', 'be', 'not'], (word) => word.length);
console.log(byLength.get(2)?.join());

export type Tests = [
  AssertSame<typeof byLength, ReadonlyMap<number, string[]>, 'groupBy infers its key and its item'>,
  StaticAssert<IsReadonly<typeof byLength>, 'callers cannot change the groups'>,
];

// `any` would pass a test by assignment. It does not pass these.
type Parsed = ReturnType<typeof JSON.parse>;
// @ts-expect-error actual: any; expected: string
export type Loose = AssertSame<Parsed, string, 'parsing gives text'>;
// @ts-expect-error parsing is typed
export type Untyped = StaticAssert<Not<IsAny<Parsed>>, 'parsing is typed'>;

// Prints:
// to,be
