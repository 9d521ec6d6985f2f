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
  expectError<List.Take<1[], 1>>().toSay<'no fixed length'>();
  expectError<List.Drop<any, 1>>().toSay<'no fixed length'>();
});
