import { expectTypeOf } from 'expect-type';
import type { Default, UseDefault, Apply, Template, ArgsOf } from 'metakind';
import { test } from 'vitest';

test('only the marker takes the fallback', () => {
  expectTypeOf<Default<UseDefault, 1>>().toEqualTypeOf<1>();
  expectTypeOf<Default<UseDefault | 2, 1>>().toEqualTypeOf<1 | 2>();
  expectTypeOf<
    [Default<any, 1>, Default<never, 1>, Default<unknown, 1>, Default<undefined, 1>, Default<{}, 1>]
  >().toEqualTypeOf<[any, never, unknown, undefined, {}]>();
  expectTypeOf<Default<UseDefault & { a: 1 }, 1>>().toEqualTypeOf<UseDefault & { a: 1 }>();
});

test('a default may depend on an earlier argument', () => {
  interface Pool<T> {
    take(): T;
  }
  interface VectorTemplate extends Template<[value: unknown, pool?: unknown]> {
    type: Map<this[0], Default<this[1], Pool<this[0]>>>;
  }
  type Items<C extends Template<[unknown]>> = Apply<C, [Date]>;
  expectTypeOf<Items<VectorTemplate>>().toEqualTypeOf<Map<Date, Pool<Date>>>();
  expectTypeOf<Apply<VectorTemplate, [Date, UseDefault]>>().toEqualTypeOf<Map<Date, Pool<Date>>>();
  expectTypeOf<ArgsOf<Map<Date, Pool<string>>, VectorTemplate>>().toEqualTypeOf<
    [Date, Pool<string>]
  >();
});
