import { expectTypeOf } from 'expect-type';
import type { List } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('Repeat and Iota', () => {
  expectTypeOf<
    [List.Repeat<1 | 2, 2>, List.Repeat<0, number>, List.Iota<3>, List.Iota<0>]
  >().toEqualTypeOf<[[1 | 2, 1 | 2], 0[], [0, 1, 2], []]>();
});

test('a count that is none, or too large', () => {
  expectError<List.Repeat<0, -1>>().toSay<'whole number'>();
  expectError<List.Iota<1e21>>().toSay<'whole number'>();
  expectError<List.Iota<9001>>().toSay<'more than 9000'>();
});

enum Count {
  One = 1,
  Two = 2,
}

test('a member of an enum is a count, and any is not', () => {
  expectTypeOf<List.Repeat<0, Count.Two>>().toEqualTypeOf<[0, 0]>();
  expectTypeOf<List.Iota<Count>>().toEqualTypeOf<[0] | [0, 1]>();
  expectTypeOf<List.Repeat<0, any>>().toEqualTypeOf<0[]>();
});
