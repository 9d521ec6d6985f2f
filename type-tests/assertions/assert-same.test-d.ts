import { expectTypeOf } from 'expect-type';
import type { AssertSame } from 'metakind';
import { test } from 'vitest';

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

test('it fails without a message, and with any message', () => {
  // @ts-expect-error no message
  expectTypeOf<AssertSame<1, 2>>();
  // @ts-expect-error never first
  expectTypeOf<AssertSame<never, any>>();
  // @ts-expect-error any first
  expectTypeOf<AssertSame<any, never>>();
  // @ts-expect-error any as the message
  expectTypeOf<AssertSame<1, 2, any>>();
  // @ts-expect-error the headline
  expectTypeOf<AssertSame<'the types differ', 2>>();
});
