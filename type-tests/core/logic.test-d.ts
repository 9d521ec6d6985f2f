import { expectTypeOf } from 'expect-type';
import type { And, If, Not, Or } from 'metakind';
import { test } from 'vitest';

test('If', () => {
  expectTypeOf<If<true, 1, 2>>().toEqualTypeOf<1>();
  expectTypeOf<If<false, 1, 2>>().toEqualTypeOf<2>();
  expectTypeOf<If<boolean, 1, 2>>().toEqualTypeOf<1 | 2>();
  expectTypeOf<If<any, 1, 2>>().toEqualTypeOf<1 | 2>();
  expectTypeOf<If<never, 1, 2>>().toEqualTypeOf<2>();
  expectTypeOf<If<true, unknown, 2>>().toEqualTypeOf<unknown>();
});

test('Not', () => {
  expectTypeOf<[Not<true>, Not<false>, Not<boolean>, Not<any>, Not<never>]>().toEqualTypeOf<
    [false, true, boolean, boolean, true]
  >();
});

test('And', () => {
  expectTypeOf<And<[]>>().toEqualTypeOf<true>();
  expectTypeOf<And<readonly [true, true]>>().toEqualTypeOf<true>();
  expectTypeOf<And<[true, false]>>().toEqualTypeOf<false>();
  expectTypeOf<And<[boolean, false]>>().toEqualTypeOf<false>();
  expectTypeOf<And<[boolean, true]>>().toEqualTypeOf<boolean>();
  expectTypeOf<And<[any, true]>>().toEqualTypeOf<boolean>();
  expectTypeOf<And<[true, never]>>().toEqualTypeOf<false>();
});

test('Or', () => {
  expectTypeOf<Or<[]>>().toEqualTypeOf<false>();
  expectTypeOf<Or<[false, true]>>().toEqualTypeOf<true>();
  expectTypeOf<Or<[boolean, true]>>().toEqualTypeOf<true>();
  expectTypeOf<Or<[boolean, false]>>().toEqualTypeOf<boolean>();
  expectTypeOf<Or<[any, false]>>().toEqualTypeOf<boolean>();
  expectTypeOf<Or<[never, false]>>().toEqualTypeOf<false>();
});

test('a condition that may be absent decides nothing', () => {
  expectTypeOf<And<true[]>>().toEqualTypeOf<true>();
  expectTypeOf<And<false[]>>().toEqualTypeOf<boolean>();
  expectTypeOf<And<[true, false?]>>().toEqualTypeOf<boolean>();
  expectTypeOf<And<[true, true?]>>().toEqualTypeOf<true>();
  expectTypeOf<Or<true[]>>().toEqualTypeOf<boolean>();
  expectTypeOf<Or<[true, ...false[]]>>().toEqualTypeOf<true>();
});

test('a union of lists, any and never', () => {
  expectTypeOf<And<[true] | [false]>>().toEqualTypeOf<boolean>();
  expectTypeOf<Or<[true] | [false]>>().toEqualTypeOf<boolean>();
  expectTypeOf<And<any>>().toEqualTypeOf<boolean>();
  expectTypeOf<Or<any>>().toEqualTypeOf<boolean>();
  expectTypeOf<And<never>>().toEqualTypeOf<never>();
});

test('the results are conditions in generic code', () => {
  type Both<A extends boolean, B extends boolean> = If<And<[A, Or<[B, Not<A>]>]>, 1, 2>;
  expectTypeOf<Both<true, true>>().toEqualTypeOf<1>();
  expectTypeOf<Both<true, false>>().toEqualTypeOf<2>();
});

test('a condition after a rest, or after an undecided one, decides too', () => {
  expectTypeOf<
    [And<[...true[], false]>, And<[...boolean[], true]>, Or<[...false[], true]>]
  >().toEqualTypeOf<[false, boolean, true]>();
  const decided = <T extends boolean>(): And<[T, false]> => false;
  expectTypeOf(decided<true>()).toEqualTypeOf<false>();
});
