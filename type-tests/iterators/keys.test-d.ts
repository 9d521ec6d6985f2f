import { expectTypeOf } from 'expect-type';
import type { KeyType, MappedType } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

type Both<R> = [KeyType<R>, MappedType<R>];

test('maps', () => {
  expectTypeOf<Both<Map<1, 2> | ReadonlyMap<3, 4>>>().toEqualTypeOf<[1 | 3, 2 | 4]>();
  expectTypeOf<
    [Both<Map<any, any>>, Both<Map<1, [1, 2]>>, Both<Map<string, unknown>>]
  >().toEqualTypeOf<[[any, any], [1, [1, 2]], [string, unknown]]>();
  expectTypeOf<[Both<any>, Both<never>]>().toEqualTypeOf<[[any, any], [never, never]]>();
});

test('sets and sequences have a key, and no mapped type', () => {
  expectTypeOf<[KeyType<Set<[1, 2]>>, KeyType<[1, 2][]>, KeyType<Uint8Array>]>().toEqualTypeOf<
    [[1, 2], number, number]
  >();
  expectError<MappedType<Set<[1, 2]>>>().toSay<'not a map'>();
  expectError<MappedType<[1, 2][]>>().toSay<'not a map'>();
  expectError<
    MappedType<Iterable<[1, 2]> & { has(name: string): boolean; get(name: string): 2 }>
  >().toSay<'not a map'>();
});

test('generic code can use both', () => {
  const entry = <K, V>(key: K, value: V): Both<Map<K, V>> => [key, value];
  const fixed = <M extends Map<string, number>>(value: MappedType<M>) => value.toFixed();
  expectTypeOf(entry<1, 2>(1, 2)).toEqualTypeOf<[1, 2]>();
  expectTypeOf(fixed<Map<string, 1>>(1)).toEqualTypeOf<string>();
});

test('failure', () => {
  expectError<KeyType<Generator<1>>>().toSay<'has no keys'>();
  expectError<KeyType<WeakMap<Date, 1>>>().toSay<'not a range'>();
  expectError<KeyType<{ get(index: number): 1 }>>().toSay<'not a range'>();
  expectError<KeyType<WeakSet<object>>>().toSay<'not a range'>();
  expectError<MappedType<unknown>>().toSay<'not a range'>();
});

test('a range of any is not known to be a map', () => {
  expectError<
    MappedType<Iterable<any> & { has(key: unknown): boolean; get(key: unknown): 1 }>
  >().toSay<'not a map'>();
});
