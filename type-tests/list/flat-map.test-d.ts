import { expectTypeOf } from 'expect-type';
import type { Identity, List } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('FlatMap', () => {
  expectTypeOf<List.FlatMap<[[1, [2]], readonly [], 3[]], Identity>>().toEqualTypeOf<
    [1, [2], ...3[]]
  >();
  expectError<List.FlatMap<[[1], never], Identity>>().toSay<'must give a list'>();
});

test('Product', () => {
  expectTypeOf<List.Product<[[1, 2], readonly [any], [never]]>>().toEqualTypeOf<
    [[1, any, never], [2, any, never]]
  >();
  expectTypeOf<[List.Product<[]>, List.Product<[[1], []]>]>().toEqualTypeOf<[[[]], []]>();
  expectError<List.Product<[List.Iota<100>, List.Iota<100>]>>().toSay<'more than 9000'>();
  expectError<List.Product<[[1], 2[]]>>().toSay<'no fixed length'>();
});
