import { expectTypeOf } from 'expect-type';
import type { StaticAssert } from 'metakind';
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

test('no message lets a false one through', () => {
  // @ts-expect-error any
  expectTypeOf<StaticAssert<false, any>>();
  // @ts-expect-error never
  expectTypeOf<StaticAssert<false, never>>();
  // @ts-expect-error the headline
  expectTypeOf<StaticAssert<false, 'static assertion failed'>>();
});
