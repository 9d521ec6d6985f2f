import { expectTypeOf } from 'expect-type';
import type { CompileError, Default, RebindValue, Template } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

interface Lane<T, Spare = T[]> extends Iterable<T> {
  spare: Spare;
}
interface Lanes extends Template<[unknown, unknown?]> {
  type: Lane<this[0], Default<this[1], this[0][]>>;
}
interface Inverse<V, K> extends Iterable<[K, V]> {
  inverse: true;
}
interface Inverses extends Template<[unknown, unknown]> {
  type: Inverse<this[0], this[1]>;
}
interface Twins extends Template<[unknown]> {
  type: Inverse<this[0], this[0]>;
}
interface Mixed extends Template<[unknown, unknown]> {
  type: Lane<this[0] | this[1], this[1]>;
}
type Values<C extends { values(): unknown }> = ReturnType<C['values']>;

test('arrays and tuples keep their shape', () => {
  expectTypeOf<RebindValue<readonly [1, 2?, ...3[]], 0>>().toEqualTypeOf<
    readonly [0, 0?, ...0[]]
  >();
  expectTypeOf<RebindValue<1[] | RegExpExecArray, 0>>().toEqualTypeOf<0[]>();
  expectTypeOf<RebindValue<Int16Array, 1>>().toEqualTypeOf<Int16Array>();
  expectError<RebindValue<Int16Array, bigint>>().toSay<'typed array cannot hold'>();
});

test('a map takes a pair, wherever its arguments stand', () => {
  expectTypeOf<RebindValue<Map<1, 2>, readonly [3, 4]>>().toEqualTypeOf<Map<3, 4>>();
  expectTypeOf<RebindValue<Inverse<1, 2>, ['k', 'v'], Inverses>>().toEqualTypeOf<
    Inverse<'v', 'k'>
  >();
  expectError<RebindValue<Map<1, 2>, 3[]>>().toSay<'is a pair'>();
});

test('iterators keep what they return and take', () => {
  expectTypeOf<RebindValue<Generator<1, 1, 2>, 0>>().toEqualTypeOf<Generator<0, 1, 2>>();
  expectTypeOf<RebindValue<Values<Set<1>>, 0>>().toEqualTypeOf<Values<0[]>>();
  expectTypeOf<RebindValue<AsyncIterableIterator<1>, 0>>().toEqualTypeOf<
    AsyncIterableIterator<0>
  >();
  expectTypeOf<RebindValue<AsyncIterator<1>, 0>>().toEqualTypeOf<AsyncIterator<0>>();
});

test('an argument that equalled its default follows the element', () => {
  expectTypeOf<RebindValue<Lane<1>, 0, Lanes>>().toEqualTypeOf<Lane<0, 0[]>>();
  expectTypeOf<RebindValue<Lane<1, Date>, 0, Lanes>>().toEqualTypeOf<Lane<0, Date>>();
});

test('any, never and errors', () => {
  expectTypeOf<
    [RebindValue<any, 0>, RebindValue<never, 0>, RebindValue<Set<1>, never>]
  >().toEqualTypeOf<[any, never, Set<never>]>();
  expectError<RebindValue<unknown, 0>>().toSay<'not a range'>();
  expectError<RebindValue<Promise<1>, 0>>().toSay<'not a range'>();
  expectError<RebindValue<CompileError<'first'>, 0>>().toSay<'first'>();
  expectError<RebindValue<Lane<1>, 0>>().toSay<'unknown template'>();
  expectError<RebindValue<Inverse<1, 1>, [2, 3], Twins>>().toSay<'not an argument'>();
  expectError<RebindValue<Lane<1 | 2, 2>, 0, Mixed>>().toSay<'not an argument'>();
});

test('it is decided while only the elements are generic', () => {
  return <T, U>(changed: Set<U>): RebindValue<Set<T>, U> => changed;
});

test('a subtype of an array stays one if it has a template', () => {
  interface Column<T> extends Array<T> {
    heading: string;
  }
  interface ColumnTemplate extends Template<[unknown]> {
    type: Column<this[0]>;
  }
  expectTypeOf<RebindValue<Column<1>, 2, ColumnTemplate>>().toEqualTypeOf<Column<2>>();
});
