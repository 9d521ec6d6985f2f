import { expectTypeOf } from 'expect-type';
import type { List } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('Take and Drop', () => {
  expectTypeOf<
    [List.Take<readonly [any, never, 3], 2>, List.Drop<readonly [1, never, any], 1>]
  >().toEqualTypeOf<[[any, never], [never, any]]>();
  expectTypeOf<[List.Take<[1], 0>, List.Take<[1], 1>, List.Take<[1], 100000>]>().toEqualTypeOf<
    [[], [1], [1]]
  >();
  expectTypeOf<[List.Drop<[1], 0>, List.Drop<[1], 1>, List.Drop<[1], 100000>]>().toEqualTypeOf<
    [[1], [], []]
  >();
  expectTypeOf<List.Take<[1, 2] | [3], 1 | 2>>().toEqualTypeOf<[1] | [1, 2] | [3]>();
  expectTypeOf<List.Drop<never, 1>>().toEqualTypeOf<never>();
});

test('failure', () => {
  expectError<List.Take<[1], -1>>().toSay<'whole number'>();
  expectError<List.Take<[1], 0.5>>().toSay<'whole number'>();
  expectError<List.Drop<[1], number>>().toSay<'not known'>();
});

test('parameter lists', () => {
  expectTypeOf<List.Drop<[db: 0, id: 1, force?: 2], 1>>().toEqualTypeOf<[1, 2?]>();
  expectTypeOf<[List.Take<readonly 1[], 2>, List.Drop<any, 1>]>().toEqualTypeOf<
    [[1?, 1?], any[]]
  >();
  expectTypeOf<List.Drop<[...1[], 2, 3], 1>>().toEqualTypeOf<[3] | [...1[], 2, 3]>();
  expectTypeOf<List.Take<[...1[], 2], 2>>().toEqualTypeOf<[2] | [1, 2] | [1, 1]>();
  expectTypeOf<List.Drop<[...List.Iota<2000>, 'a'?, ...'b'[]], 2001>>().toEqualTypeOf<'b'[]>();
});

test('Slice', () => {
  expectTypeOf<
    [List.Slice<[0, 1, 2, 3], 1, 3>, List.Slice<[0, 1, 2], -2>, List.Slice<[0, ...1[], 2], 0, -1>]
  >().toEqualTypeOf<[[1, 2], [1, 2], [0, ...1[]]]>();
  expectError<List.Slice<[1], 0.5>>().toSay<'whole number'>();
});

test('any is no count and no index', () => {
  expectError<List.Take<[1, 2], any>>().toSay<'not known'>();
  expectError<List.Drop<[1, ...2[]], any>>().toSay<'not known'>();
  expectError<List.Slice<[1, 2], any>>().toSay<'not known'>();
  expectError<List.Slice<[1, 2], 0, any>>().toSay<'not known'>();
});

test('where the rest may be too short, Drop has a member for each part of the tail', () => {
  expectTypeOf<List.Drop<[...1[], 2, 3, 4], 2>>().toEqualTypeOf<[...1[], 2, 3, 4] | [3, 4] | [4]>();
});
