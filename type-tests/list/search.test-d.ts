import { expectTypeOf } from 'expect-type';
import type { Constant, DisableIf, EnableIf, ConvertibleTo, List } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

type Text = ConvertibleTo<string>;
type IsMissing = ConvertibleTo<undefined>;

test('Find', () => {
  expectTypeOf<List.Find<readonly [1, 'a', 'b'] | ['c'], Text>>().toEqualTypeOf<'a' | 'c'>();
  expectTypeOf<
    [List.Find<[1, never], Text>, List.Find<[1, any], Text>, List.Find<[unknown], Text, 'none'>]
  >().toEqualTypeOf<[never, any, 'none']>();
  expectError<List.Find<[1], Text>>().toSay<'no element satisfies'>();
});

test('Any and All', () => {
  expectTypeOf<
    [
      List.Any<[1, 'a'], Text>,
      List.Any<[1], Text>,
      List.Any<[], Text>,
      List.Any<[1], Constant<boolean>>,
    ]
  >().toEqualTypeOf<[true, false, false, false]>();
  expectTypeOf<
    [
      List.All<['a', 'b'], Text>,
      List.All<['a', 1], Text>,
      List.All<[], Text>,
      List.All<[1], Constant<any>>,
    ]
  >().toEqualTypeOf<[true, false, true, false]>();
});

test('nothing past the end is seen', () => {
  expectTypeOf<[List.Any<[1], IsMissing>, List.Contains<[1], undefined>]>().toEqualTypeOf<
    [false, false]
  >();
});

test('Contains and IndexOf go by identity', () => {
  expectTypeOf<
    [
      List.Contains<[1, any], 1>,
      List.Contains<[any], 1>,
      List.Contains<[1], any>,
      List.Contains<[1 | 2], 1>,
    ]
  >().toEqualTypeOf<[true, false, false, false]>();
  expectTypeOf<
    [List.IndexOf<[any, unknown, never], never>, List.IndexOf<[1, 2, 2], 2>, List.IndexOf<[], 1>]
  >().toEqualTypeOf<[2, 1, -1]>();
  expectTypeOf<
    List.IndexOf<[() => void, (this: Date) => void], (this: Date) => void>
  >().toEqualTypeOf<1>();
});

test('failure', () => {
  expectError<List.Find<1[], Text>>().toSay<'no fixed length'>();
  expectError<List.IndexOf<1[], 1>>().toSay<'no fixed length'>();
});

test('the result is a condition in generic code', () => {
  type OnlyText<L extends unknown[]> = EnableIf<List.All<L, Text>, L>;
  type Without<L extends unknown[], T> = DisableIf<List.Contains<L, T>, L>;
  expectTypeOf<[OnlyText<['a']>, Without<[1], 2>]>().toEqualTypeOf<[['a'], [1]]>();
});

test('an element that may be absent leaves the answer open', () => {
  expectTypeOf<
    [List.Any<['a'?], Text>, List.All<any, Text>, List.Contains<1[], 1>]
  >().toEqualTypeOf<[boolean, boolean, boolean]>();
  expectTypeOf<
    [List.All<string[], Text>, List.Any<[...1[], 'a'], Text>, List.Contains<1[], 2>]
  >().toEqualTypeOf<[true, true, false]>();
});

test('FindIndex', () => {
  expectTypeOf<[List.FindIndex<[1, 'a', 'b'], Text>, List.FindIndex<[1], Text>]>().toEqualTypeOf<
    [1, -1]
  >();
  expectError<List.FindIndex<1[], Text>>().toSay<'no fixed length'>();
});
