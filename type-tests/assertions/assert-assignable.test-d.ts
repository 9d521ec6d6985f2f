import { expectTypeOf } from 'expect-type';
import type { AssertAssignable, AssertNotAssignable } from 'metakind';
import { test } from 'vitest';

test('assignability of the whole type', () => {
  expectTypeOf<AssertAssignable<1, unknown, 'holds'>>().toEqualTypeOf<'holds'>();
  expectTypeOf<AssertNotAssignable<1 | null, 1, 'holds'>>().toEqualTypeOf<'holds'>();
  // @ts-expect-error a member
  expectTypeOf<AssertAssignable<1 | null, 1>>();
  // @ts-expect-error it fits
  expectTypeOf<AssertNotAssignable<1, number>>();
});

test('any and never prove nothing', () => {
  // @ts-expect-error from any
  expectTypeOf<AssertAssignable<any, 1>>();
  // @ts-expect-error to any
  expectTypeOf<AssertAssignable<1, any>>();
  // @ts-expect-error from never
  expectTypeOf<AssertAssignable<never, 1>>();
  // @ts-expect-error from never, which meets the first constraint
  expectTypeOf<AssertNotAssignable<never, 1>>();
  // @ts-expect-error to never
  expectTypeOf<AssertNotAssignable<1, never>>();
});
