import { expectTypeOf } from 'expect-type';
import type { List } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('Size', () => {
  expectTypeOf<
    [
      List.Size<[]>,
      List.Size<readonly [any, never]>,
      List.Size<[1, 2?]>,
      List.Size<[1] | [1, 2, 3]>,
    ]
  >().toEqualTypeOf<[0, 2, 1 | 2, 1 | 3]>();
  expectTypeOf<[List.Size<[1, ...2[]]>, List.Size<any>, List.Size<never>]>().toEqualTypeOf<
    [number, number, never]
  >();
});

test('At on a fixed list', () => {
  expectTypeOf<
    [List.At<[1, any, never], 1>, List.At<[1, any, never], -1>, List.At<readonly [1, 2, 3], -3>]
  >().toEqualTypeOf<[any, never, 1]>();
  expectTypeOf<List.At<[1, 2, 3] | [4], 0 | -1>>().toEqualTypeOf<1 | 3 | 4>();
  expectTypeOf<List.At<[1, 2], number>>().toEqualTypeOf<1 | 2 | undefined>();
  expectTypeOf<[List.At<any, 0>, List.At<never, 0>]>().toEqualTypeOf<[any, never]>();
});

test('At adds undefined where the list may be too short', () => {
  expectTypeOf<
    [List.At<1[], 5>, List.At<1[], -5>, List.At<[1, 2?], 1>, List.At<[1, 2?], -2>]
  >().toEqualTypeOf<[1 | undefined, 1 | undefined, 2 | undefined, 1 | undefined]>();
  expectTypeOf<[List.At<[0, ...2[], 3], 1>, List.At<[0, ...2[], 3], 2>]>().toEqualTypeOf<
    [2 | 3, 2 | 3 | undefined]
  >();
  expectTypeOf<
    [
      List.At<[0, 1, ...2[], 3], -1>,
      List.At<[0, 1, ...2[], 3], -2>,
      List.At<[0, 1, ...2[], 3], -3>,
      List.At<[0, 1, ...2[], 3], -4>,
    ]
  >().toEqualTypeOf<[3, 1 | 2, 0 | 1 | 2, 0 | 1 | 2 | undefined]>();
});

test('At fails where it must be', () => {
  expectError<List.At<[1, 2], 2>>().toSay<'no element 2'>();
  expectError<List.At<[1, 2], -3>>().toSay<'no element -3'>();
  expectError<List.At<[1, 2?], -3>>().toSay<'no element -3'>();
  expectError<List.At<1[], 0.5>>().toSay<'no element 0.5'>();
  expectError<List.At<1[], -0.5>>().toSay<'no element -0.5'>();
});

test('First and Last', () => {
  expectTypeOf<[List.First<[1, 2]>, List.First<1[]>, List.First<[...1[], 2]>]>().toEqualTypeOf<
    [1, 1 | undefined, 1 | 2]
  >();
  expectTypeOf<
    [List.Last<[1, 2]>, List.Last<1[]>, List.Last<[...1[], 2]>, List.Last<[0, 1, ...2[]]>]
  >().toEqualTypeOf<[2, 1 | undefined, 2, 1 | 2]>();
  expectError<List.First<[]>>().toSay<'no element 0'>();
  expectError<List.Last<[]>>().toSay<'no element -1'>();
});

test('a brand, a subtype of Array, and a rest in front', () => {
  expectTypeOf<
    [
      List.Last<[1, 2] & { tag: 0 }>,
      List.First<string[] & { 0: string }>,
      List.Last<RegExpMatchArray>,
    ]
  >().toEqualTypeOf<[2, string, string]>();
  expectTypeOf<[List.At<[...string[], 1, 2], 0>, List.At<[...string[], 1, 2], -3>]>().toEqualTypeOf<
    [string | 1, string | undefined]
  >();
});

test('generic code knows the last element, where only the start is unknown', () => {
  return <Start extends unknown[]>(last: List.Last<[...Start, Date]>): Date => last;
});
