import { expectTypeOf } from 'expect-type';
import type { IsAny, IsNever, IsTuple, IsUnion, IsUnknown } from 'metakind';
import { test } from 'vitest';

test('IsAny', () => {
  expectTypeOf<
    [IsAny<any>, IsAny<unknown>, IsAny<never>, IsAny<0 | 1>, IsAny<any[]>]
  >().toEqualTypeOf<[true, false, false, false, false]>();
});

test('IsNever', () => {
  expectTypeOf<[IsNever<never>, IsNever<any>, IsNever<unknown>, IsNever<1 | 2>]>().toEqualTypeOf<
    [true, false, false, false]
  >();
});

test('IsUnknown', () => {
  expectTypeOf<
    [IsUnknown<unknown>, IsUnknown<any>, IsUnknown<never>, IsUnknown<{} | null | undefined>]
  >().toEqualTypeOf<[true, false, false, false]>();
});

test('IsUnion', () => {
  expectTypeOf<
    [IsUnion<1 | 2>, IsUnion<boolean>, IsUnion<{ a: 1 } | { a: 1; b?: 2 }>]
  >().toEqualTypeOf<[true, true, true]>();
  expectTypeOf<
    [IsUnion<1>, IsUnion<any>, IsUnion<never>, IsUnion<unknown>, IsUnion<(1 | 2)[]>]
  >().toEqualTypeOf<[false, false, false, false, false]>();
});

test('IsTuple holds for fixed, optional and open tuples', () => {
  expectTypeOf<
    [IsTuple<[]>, IsTuple<readonly [1]>, IsTuple<[1?]>, IsTuple<[1] | [1, 2]>]
  >().toEqualTypeOf<[true, true, true, true]>();
  expectTypeOf<[IsTuple<[1, ...2[]]>, IsTuple<[...1[], 2]>, IsTuple<[1?, ...2[]]>]>().toEqualTypeOf<
    [true, true, true]
  >();
});

test('IsTuple is false for what only looks like one', () => {
  expectTypeOf<
    [IsTuple<1[]>, IsTuple<[1] | 1[]>, IsTuple<RegExpMatchArray>, IsTuple<{ 0: 1; length: 1 }>]
  >().toEqualTypeOf<[false, false, false, false]>();
  expectTypeOf<[IsTuple<any>, IsTuple<never>, IsTuple<unknown>]>().toEqualTypeOf<
    [false, false, false]
  >();
});

test('the same behind a constraint or a brand', () => {
  type WordIsAny<T extends string> = IsAny<T>;
  type OrWords<T> = IsUnion<T[] | string[]>;
  expectTypeOf<[WordIsAny<any>, WordIsAny<'a'>]>().toEqualTypeOf<[true, false]>();
  expectTypeOf<[OrWords<string>, OrWords<1>]>().toEqualTypeOf<[false, true]>();
  expectTypeOf<[IsTuple<[...1[], 2] & { tag: 0 }>, IsTuple<2[] & { tag: 0 }>]>().toEqualTypeOf<
    [true, false]
  >();
});
