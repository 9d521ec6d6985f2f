import { expectTypeOf } from 'expect-type';
import { anyAsyncRange, anyRange } from 'metakind/runtime';
import type { InputRange, ValueType } from 'metakind';
import { test } from 'vitest';

test('the element is that of the source', () => {
  expectTypeOf(anyRange(new Map<1, 2>())).toEqualTypeOf<Iterable<[1, 2]>>();
  expectTypeOf(anyRange({ length: 1, 0: new Date() })).toEqualTypeOf<Iterable<Date>>();
  expectTypeOf(anyRange('ab')).toEqualTypeOf<Iterable<string>>();
});

test('generic code needs no cast', () => {
  const collect = <R extends InputRange>(values: R): ValueType<R>[] => [...anyRange(values)];
  const first = <V>(values: InputRange<V>): V | undefined => [...anyRange(values)][0];
  expectTypeOf(collect(new Set([1]))).toEqualTypeOf<number[]>();
  expectTypeOf(first([1])).toEqualTypeOf<number | undefined>();
});

test('anyAsyncRange gives what for await would', () => {
  expectTypeOf(anyAsyncRange([Promise.resolve(1)])).toEqualTypeOf<AsyncIterable<number>>();
  expectTypeOf(anyAsyncRange({} as AsyncIterator<1>)).toEqualTypeOf<AsyncIterable<1>>();
});
