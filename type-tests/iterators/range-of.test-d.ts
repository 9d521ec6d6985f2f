import { expectTypeOf } from 'expect-type';
import type { Explain, Category, RangeOf } from 'metakind';
import { test } from 'vitest';

type Why<R, V = unknown, C extends Category = 'input'> = Explain<R, RangeOf<V, C>>;

test('ranges that fit', () => {
  expectTypeOf<
    [Why<1[] | Set<2>, number, 'forward'>, Why<Uint8Array, number, 'contiguous'>, Why<Iterator<1>>]
  >().toEqualTypeOf<[never, never, never]>();
  expectTypeOf<[Why<any, number, 'contiguous'>, Why<never, number, 'contiguous'>]>().toEqualTypeOf<
    [never, never]
  >();
});

test('each failure has one reason', () => {
  expectTypeOf<
    Why<unknown, number, 'forward'>
  >().toEqualTypeOf<'a range: an iterable, an iterator, an array-like or a registered type'>();
  expectTypeOf<Why<string | string[], string>>().toEqualTypeOf<'a collection, not a string'>();
  expectTypeOf<Why<1[] | AsyncIterable<1>>>().toEqualTypeOf<'a synchronous range'>();
  expectTypeOf<Why<(1 | 'a')[], number>>().toEqualTypeOf<'elements of the required type'>();
  expectTypeOf<
    Why<Generator<1>, 1, 'forward'>
  >().toEqualTypeOf<"the category 'forward' or a stronger one: a collection that can be read twice">();
  expectTypeOf<
    Why<Set<1>, 1, 'bidirectional'>
  >().toEqualTypeOf<"the category 'bidirectional' or a stronger one: a reversed() method, or an index">();
  expectTypeOf<
    Why<Set<1>, 1, 'random-access'>
  >().toEqualTypeOf<"the category 'random-access' or a stronger one: a numeric index and a length">();
  expectTypeOf<
    Why<1[], 1, 'contiguous'>
  >().toEqualTypeOf<"the category 'contiguous': a typed array">();
});

test('a range that may be missing is told so', () => {
  expectTypeOf<[Why<1[] | undefined>, Why<null>]>().toEqualTypeOf<
    ['a range that is never null or undefined', 'a range that is never null or undefined']
  >();
});
