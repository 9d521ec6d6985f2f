import { expectTypeOf } from 'expect-type';
import { inserter } from 'metakind/runtime';
import { test } from 'vitest';

test('it takes the element of the container', () => {
  expectTypeOf(inserter([1])).toEqualTypeOf<(value: number) => void>();
  expectTypeOf(inserter(new Set<Date>())).toEqualTypeOf<(value: Date) => void>();
  expectTypeOf(inserter(new Map<string, Date>())).toEqualTypeOf<
    (entry: readonly [string, Date]) => void
  >();
});
