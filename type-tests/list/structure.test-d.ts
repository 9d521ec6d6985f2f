import { expectTypeOf } from 'expect-type';
import type { MapTemplate, List } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('Reverse', () => {
  expectTypeOf<List.Reverse<readonly [any, never, unknown, 1 | 2]>>().toEqualTypeOf<
    [1 | 2, unknown, never, any]
  >();
  expectTypeOf<List.Reverse<[] | [1, 2]>>().toEqualTypeOf<[] | [2, 1]>();
  expectTypeOf<List.Reverse<never>>().toEqualTypeOf<never>();
});

test('Zip', () => {
  expectTypeOf<List.Zip<readonly [any, 2], [never, 'b']>>().toEqualTypeOf<
    [[any, never], [2, 'b']]
  >();
  expectTypeOf<List.Zip<[], []>>().toEqualTypeOf<[]>();
  expectTypeOf<List.Zip<[1] | [2], [3]>>().toEqualTypeOf<[[1, 3]] | [[2, 3]]>();
  expectError<List.Zip<[1], [1, 2]>>().toSay<'differ in length'>();
  expectError<List.Zip<1[], [1]>>().toSay<'no fixed length'>();
  expectError<List.Zip<[1], [1?]>>().toSay<'no fixed length'>();
});

test('the elements may be generic', () => {
  const swap = <A, B>(a: A, b: B): List.Reverse<[A, B]> => [b, a];
  expectTypeOf(swap<1, 2>(1, 2)).toEqualTypeOf<[2, 1]>();
});

test('Reverse of an open list', () => {
  expectTypeOf<List.Reverse<readonly [1, ...2[], 3]>>().toEqualTypeOf<[3, ...2[], 1]>();
  expectTypeOf<List.Reverse<[1, 2?]>>().toEqualTypeOf<[1] | [2 | undefined, 1]>();
  expectTypeOf<List.Reverse<any>>().toEqualTypeOf<any[]>();
});

test('ZipWith', () => {
  expectTypeOf<List.ZipWith<[1, any], readonly [2, never], MapTemplate>>().toEqualTypeOf<
    [Map<1, 2>, Map<any, never>]
  >();
  expectError<List.ZipWith<[1], [], MapTemplate>>().toSay<'differ in length'>();
});
