import { expectTypeOf } from 'expect-type';
import type { CompileError, Default, UseDefault, Template, Rebind, RebindAt } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

interface Store<K extends PropertyKey, V> {
  read(key: K): V;
}
interface StoreTemplate extends Template<[value: unknown, key?: PropertyKey]> {
  type: Store<Default<this[1], string>, this[0]>;
}

test('new leading arguments, and the rest stay', () => {
  expectTypeOf<Rebind<Map<1, 2>, ['k']>>().toEqualTypeOf<Map<'k', 2>>();
  expectTypeOf<Rebind<Map<1, 2>, readonly ['k', 'v']>>().toEqualTypeOf<Map<'k', 'v'>>();
  expectTypeOf<Rebind<Map<1, 2>, []>>().toEqualTypeOf<Map<1, 2>>();
  expectTypeOf<Rebind<[1, 2?], ['a']>>().toEqualTypeOf<['a', 2?]>();
  expectTypeOf<Rebind<[1], ['a', 'b']>>().toEqualTypeOf<['a', 'b']>();
  expectTypeOf<Rebind<Set<1> | readonly 1[], [2 | 3]>>().toEqualTypeOf<
    Set<2 | 3> | readonly (2 | 3)[]
  >();
  expectTypeOf<
    [Rebind<Set<1>, [any]>, Rebind<Set<1>, [never]>, Rebind<Set<1>, [unknown]>, Rebind<never, [1]>]
  >().toEqualTypeOf<[Set<any>, Set<never>, Set<unknown>, never]>();
});

test('RebindAt', () => {
  expectTypeOf<RebindAt<Generator<1, 2, 3>, 1, 'a'>>().toEqualTypeOf<Generator<1, 'a', 3>>();
  expectTypeOf<RebindAt<Map<1, 2>, 0 | 1, 'a'>>().toEqualTypeOf<Map<'a', 2> | Map<1, 'a'>>();
  expectTypeOf<RebindAt<Store<1, 2>, 0, never, StoreTemplate>>().toEqualTypeOf<Store<1, never>>();
  expectError<RebindAt<Set<1>, 1, 'a'>>().toSay<'no argument 1'>();
  expectError<RebindAt<any, 0, 'a'>>().toSay<'any has no template'>();
});

test('UseDefault resets an optional parameter, whatever its constraint', () => {
  expectTypeOf<Rebind<Store<1, 2>, [3, UseDefault], StoreTemplate>>().toEqualTypeOf<
    Store<string, 3>
  >();
  expectTypeOf<RebindAt<Store<1, 2>, 1, UseDefault, StoreTemplate>>().toEqualTypeOf<
    Store<string, 2>
  >();
  expectError<Rebind<Store<1, 2>, [UseDefault], StoreTemplate>>().toSay<'has no default'>();
  expectError<Rebind<[1], [UseDefault]>>().toSay<'has no default'>();
  expectError<Rebind<Generator<1, 2, 3>, [1, UseDefault, 3, 4]>>().toSay<'does not accept'>();
});

test('a broken constraint is reported', () => {
  expectError<Rebind<WeakSet<Date>, [string]>>().toSay<'does not accept'>();
  expectError<Rebind<Set<1>, [1, 2]>>().toSay<'does not accept'>();
  expectError<RebindAt<Store<1, 2>, 1, Date, StoreTemplate>>().toSay<'does not accept'>();
  expectError<Rebind<[1], [1, 2, 3, 4, 5, 6, 7, 8, 9]>>().toSay<'at most 8'>();
  expectError<Rebind<Set<1>, 2[]>>().toSay<'no fixed length'>();
  expectError<Rebind<unknown, [1]>>().toSay<'unknown template'>();
  expectTypeOf<Rebind<CompileError<'first'>, [1]>>().toEqualTypeOf<CompileError<'first'>>();
});

test('it is decided while only the arguments are generic', () => {
  const convert = <T, U>(values: Set<T>, change: (value: T) => U): Rebind<Set<T>, [U]> =>
    new Set([...values].map(change));
  expectTypeOf(convert(new Set([1]), String)).toEqualTypeOf<Set<string>>();
});
