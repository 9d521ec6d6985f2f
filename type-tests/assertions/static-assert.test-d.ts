import { expectTypeOf } from 'expect-type';
import type { AssertSame, StaticAssert } from 'metakind';
import { test } from 'vitest';

test('StaticAssert passes for exactly true', () => {
  expectTypeOf<StaticAssert<true, 'holds'>>().toEqualTypeOf<'holds'>();
});

test('StaticAssert fails for everything else', () => {
  // @ts-expect-error false
  expectTypeOf<StaticAssert<false, 'fails'>>();
  // @ts-expect-error boolean
  expectTypeOf<StaticAssert<boolean, 'fails'>>();
  // @ts-expect-error never
  expectTypeOf<StaticAssert<never, 'fails'>>();
  // @ts-expect-error any
  expectTypeOf<StaticAssert<any, 'fails'>>();
  // @ts-expect-error unknown
  expectTypeOf<StaticAssert<unknown, 'fails'>>();
});

test('AssertSame is identity', () => {
  expectTypeOf<AssertSame<1 | 2, 2 | 1, 'holds'>>().toEqualTypeOf<'holds'>();
  expectTypeOf<AssertSame<never, never, 'holds'>>().toEqualTypeOf<'holds'>();
  // @ts-expect-error any
  expectTypeOf<AssertSame<any, 1, 'fails'>>();
  // @ts-expect-error never
  expectTypeOf<AssertSame<never, 1, 'fails'>>();
  // @ts-expect-error unknown
  expectTypeOf<AssertSame<unknown, any, 'fails'>>();
  // @ts-expect-error readonly
  expectTypeOf<AssertSame<{ a: 1 }, { readonly a: 1 }, 'fails'>>();
});
