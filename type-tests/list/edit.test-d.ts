import { expectTypeOf } from 'expect-type';
import type { List } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('each edit, from either end', () => {
  expectTypeOf<
    [
      List.SetAt<readonly [1, 2], -1, any>,
      List.InsertAt<[1], 1, never>,
      List.RemoveAt<[1, 2] & { tag: 0 }, 0>,
    ]
  >().toEqualTypeOf<[[1, any], [1, never], [2]]>();
  expectTypeOf<List.RemoveAt<[1, 2] | [3, 4], 0 | 1>>().toEqualTypeOf<[1] | [2] | [3] | [4]>();
});

test('open lists, where the place is certain', () => {
  expectTypeOf<[List.SetAt<[1, 2?], 1, 0>, List.InsertAt<[...1[], 2], -1, 0>]>().toEqualTypeOf<
    [[1, 0?], [...1[], 0, 2]]
  >();
  expectError<List.SetAt<1[], 0, 0>>().toSay<'no fixed length'>();
});

test('a place that is not there', () => {
  expectError<List.RemoveAt<[1], 1>>().toSay<'no element 1'>();
  expectError<List.InsertAt<[1], -2, 0>>().toSay<'no element -2'>();
  expectError<List.SetAt<[1], number, 0>>().toSay<'not known'>();
  expectError<List.InsertAt<[1], any, 0>>().toSay<'not known'>();
});

test('generic code knows that an insertion keeps the elements', () => {
  const both = <L extends 1[]>(list: List.InsertAt<L, 0, 2>): (1 | 2)[] => list;
  // @ts-expect-error the ones are still there
  return [both, <L extends 1[]>(list: List.InsertAt<L, 0, 2>): 2[] => list];
});
