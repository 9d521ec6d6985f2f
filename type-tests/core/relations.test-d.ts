import { expectTypeOf } from 'expect-type';
import type { IsNever, IsConvertible, IsEquivalent, IsSame } from 'metakind';
import { test } from 'vitest';

test('IsSame holds for identical types', () => {
  expectTypeOf<IsSame<1 | 2, 2 | 1>>().toEqualTypeOf<true>();
  expectTypeOf<IsSame<{ a: 1 } | { b: 2 }, { b: 2 } | { a: 1 }>>().toEqualTypeOf<true>();
  expectTypeOf<[IsSame<any, any>, IsSame<never, never>, IsSame<unknown, unknown>]>().toEqualTypeOf<
    [true, true, true]
  >();
  expectTypeOf<IsSame<[a: 1], [b: 1]>>().toEqualTypeOf<true>();
  expectTypeOf<IsSame<(this: Date) => void, (this: Date) => void>>().toEqualTypeOf<true>();
});

test('IsSame tells any, never and unknown from everything', () => {
  expectTypeOf<
    [IsSame<any, never>, IsSame<never, any>, IsSame<any, unknown>, IsSame<unknown, any>]
  >().toEqualTypeOf<[false, false, false, false]>();
  expectTypeOf<
    [IsSame<any, 1>, IsSame<1, any>, IsSame<never, 1>, IsSame<1, never>]
  >().toEqualTypeOf<[false, false, false, false]>();
  expectTypeOf<IsSame<any[], string[]>>().toEqualTypeOf<false>();
});

test('IsSame does not distribute', () => {
  expectTypeOf<[IsSame<1 | 2, 1>, IsSame<1, 1 | 2>, IsSame<boolean, true>]>().toEqualTypeOf<
    [false, false, false]
  >();
});

test('IsSame sees modifiers and structure', () => {
  expectTypeOf<IsSame<{ a: 1 }, { readonly a: 1 }>>().toEqualTypeOf<false>();
  expectTypeOf<IsSame<{ a?: 1 }, { a: 1 | undefined }>>().toEqualTypeOf<false>();
  expectTypeOf<IsSame<{ a: 1 } & { b: 2 }, { a: 1; b: 2 }>>().toEqualTypeOf<false>();
  expectTypeOf<IsSame<(this: Date) => void, () => void>>().toEqualTypeOf<false>();
  expectTypeOf<IsSame<() => void, (this: Date) => void>>().toEqualTypeOf<false>();
  expectTypeOf<IsSame<[1, ...2[], 2], [1, ...2[]]>>().toEqualTypeOf<false>();
  expectTypeOf<IsSame<[1, ...2[]], [1, ...2[], 2]>>().toEqualTypeOf<false>();
});

test('IsSame waits for a type parameter', () => {
  type HoldsNumbers<T> = IsSame<T[], number[]>;
  type IsInhabited<T> = IsSame<IsNever<T>, false>;
  expectTypeOf<[HoldsNumbers<number>, HoldsNumbers<string>, IsInhabited<1>]>().toEqualTypeOf<
    [true, false, true]
  >();
});

test('IsEquivalent', () => {
  expectTypeOf<IsEquivalent<{ a: 1 } & { b: 2 }, { a: 1; b: 2 }>>().toEqualTypeOf<true>();
  expectTypeOf<IsEquivalent<{ a: 1 }, { readonly a: 1 }>>().toEqualTypeOf<true>();
  expectTypeOf<[IsEquivalent<any, any>, IsEquivalent<never, never>]>().toEqualTypeOf<
    [true, true]
  >();
  expectTypeOf<
    [IsEquivalent<any, unknown>, IsEquivalent<1, any>, IsEquivalent<never, any>]
  >().toEqualTypeOf<[false, false, false]>();
  expectTypeOf<[IsEquivalent<1, 1 | 2>, IsEquivalent<1 | 2, 1>]>().toEqualTypeOf<[false, false]>();
});

test('IsConvertible', () => {
  expectTypeOf<
    [
      IsConvertible<1, number>,
      IsConvertible<never, 1>,
      IsConvertible<any, 1>,
      IsConvertible<1, unknown>,
    ]
  >().toEqualTypeOf<[true, true, true, true]>();
  expectTypeOf<
    [IsConvertible<1 | 'a', number>, IsConvertible<unknown, 1>, IsConvertible<any, never>]
  >().toEqualTypeOf<[false, false, false]>();
});

test('IsSame sees through spelling, and minds the order of overloads', () => {
  enum Side {
    Left,
    Right,
  }
  type Seat = { row: 1 };
  type Chair = { row: 1 };
  type OfDate = (value: Date) => 1;
  type OfObject = (value: object) => 2;
  expectTypeOf<
    [
      IsSame<(typeof Side)[keyof typeof Side], Side>,
      IsSame<Seat | Chair, Seat>,
      IsSame<Seat, Seat & Chair>,
    ]
  >().toEqualTypeOf<[true, true, true]>();
  expectTypeOf<
    [IsSame<0 | 1, Side>, IsSame<string & {}, string>, IsSame<OfDate & OfObject, OfObject & OfDate>]
  >().toEqualTypeOf<[false, false, false]>();
  const itself = <T>(): IsSame<T, T> => true;
  expectTypeOf(itself<1>()).toEqualTypeOf<true>();
});
