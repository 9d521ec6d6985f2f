import { expectTypeOf } from 'expect-type';
import type { AssertInvocable, AssertNotInvocable, RangeOf, Requires } from 'metakind';
import { test } from 'vitest';

declare function total<R>(samples: Requires<R, RangeOf<number>>): number;

test('a Requires parameter is judged as a call judges it', () => {
  expectTypeOf<AssertInvocable<typeof total, [Set<1>], 'holds'>>().toEqualTypeOf<'holds'>();
  expectTypeOf<AssertNotInvocable<typeof total, [Date], 'holds'>>().toEqualTypeOf<'holds'>();
  // @ts-expect-error rejected
  expectTypeOf<AssertInvocable<typeof total, [Date]>>();
  // @ts-expect-error accepted
  expectTypeOf<AssertNotInvocable<typeof total, [1[]]>>();
});

test('the subject must be a function', () => {
  // @ts-expect-error any
  expectTypeOf<AssertInvocable<any, []>>();
  // @ts-expect-error an object
  expectTypeOf<AssertNotInvocable<Date, []>>();
});

test('never is no function, although it meets every constraint', () => {
  // @ts-expect-error the error is on the arguments
  expectTypeOf<AssertInvocable<never, [1]>>();
});
