import { expectTypeOf } from 'expect-type';
import type { CompileError, Insertable, OutputRange, OutputValueType } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('a map is an output for pairs that it can hold, and for nothing else', () => {
  expectTypeOf<Map<string, number>>().toExtend<OutputRange<readonly ['a', 1]>>();
  expectTypeOf<Set<Date> | Date[]>().toExtend<OutputRange<Date>>();
  expectTypeOf<Map<string, 1>>().not.toExtend<OutputRange<[string, number]>>();
  expectTypeOf<Map<string, 1>>().not.toExtend<OutputRange<[string, 1] | null>>();
  expectTypeOf<ReadonlyMap<string, 1>>().not.toExtend<OutputRange<[string, 1]>>();
  expectTypeOf<Float32Array>().not.toExtend<OutputRange<[number, number]>>();
});

test('generic code may narrow the element, and must allow for a map', () => {
  return <V, Narrow extends V>(output: OutputRange<V>, container: Insertable<V>) => {
    output satisfies OutputRange<Narrow>;
    container satisfies OutputRange<V>;
    // @ts-expect-error it may be a map
    output satisfies Insertable<V>;
    // @ts-expect-error it takes only V
    output satisfies OutputRange<V | Date>;
  };
});

test('OutputValueType', () => {
  expectTypeOf<OutputValueType<1[] | Set<2> | WeakSet<Date>>>().toEqualTypeOf<1 | 2 | Date>();
  expectTypeOf<OutputValueType<Map<1, 2>>>().toEqualTypeOf<[1, 2]>();
  expectTypeOf<OutputValueType<FormData>>().toEqualTypeOf<[string, string | Blob]>();
  expectTypeOf<OutputValueType<WritableStream<1>>>().toEqualTypeOf<1>();
  expectTypeOf<OutputValueType<(value: 1) => void>>().toEqualTypeOf<1>();
  expectTypeOf<[OutputValueType<any>, OutputValueType<never>]>().toEqualTypeOf<[any, never]>();
});

test('what takes nothing is an error', () => {
  expectError<
    OutputValueType<readonly 1[] | ReadonlySet<1> | Int8Array | null>
  >().toSay<'not an output'>();
  expectError<OutputValueType<unknown>>().toSay<'not an output'>();
  expectError<OutputValueType<CompileError<'first'>>>().toSay<'first'>();
});
