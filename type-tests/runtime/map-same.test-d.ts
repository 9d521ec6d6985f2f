import { expectTypeOf } from 'expect-type';
import { mapSame } from 'metakind/runtime';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('it gives the same kind of container', () => {
  expectTypeOf(mapSame([1, 2] as const, String)).toEqualTypeOf<readonly [string, string]>();
  expectTypeOf(mapSame(new Map<1, 2>(), ([key, value]) => [value, key])).toEqualTypeOf<Map<2, 1>>();
  expectTypeOf(mapSame(new Set<1>(), (one) => [one, one])).toEqualTypeOf<Set<1[]>>();
  const keys = mapSame(new Map<1, 2>(), ([key]) => key);
  expectError<typeof keys>().toSay<'is a pair'>();
});
