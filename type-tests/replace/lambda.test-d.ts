import { expectTypeOf } from 'expect-type';
import type {
  Apply,
  Constant,
  ConvertibleTo,
  Template,
  _1,
  _2,
  _3,
  _4,
  Lambda,
  List,
} from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

type Takes<F extends Template, Arguments extends unknown[]> =
  F extends Template<Arguments> ? true : false;

test('placeholders are substituted all at once', () => {
  expectTypeOf<Apply<Lambda<[_4, _3, _2, _1]>, [1, 2, 3, 4]>>().toEqualTypeOf<[4, 3, 2, 1]>();
  expectTypeOf<Apply<Lambda<[_2, _1]>, [_2, _1]>>().toEqualTypeOf<[_1, _2]>();
  expectTypeOf<Apply<Lambda<{ load(id: _2): Promise<_1 | null> }>, [Date, 1 | 2]>>().toEqualTypeOf<{
    load(id: 1 | 2): Promise<Date | null>;
  }>();
  expectTypeOf<
    [Apply<Lambda<_1[]>, [any]>, Apply<Lambda<_1[]>, [never]>, Apply<Lambda<_1>, [unknown]>]
  >().toEqualTypeOf<[any[], never[], unknown]>();
});

test('it needs an argument for every placeholder up to the last', () => {
  expectTypeOf<
    [
      Takes<Lambda<_1[]>, []>,
      Takes<Lambda<_1[]>, [1]>,
      Takes<Lambda<_1[]>, [1, 2, 3, 4]>,
      Takes<Lambda<_1[]>, [1, 2, 3, 4, 5]>,
    ]
  >().toEqualTypeOf<[false, true, true, false]>();
  expectTypeOf<
    [Takes<Lambda<_2[]>, [1]>, Takes<Lambda<_3[]>, [1, 2]>, Takes<Lambda<_4[]>, [1, 2, 3]>]
  >().toEqualTypeOf<[false, false, false]>();
});

test('a broken constraint is an error', () => {
  expectError<Apply<Lambda<WeakSet<_1>>, [string]>>().toSay<'does not accept'>();
});

test('the body and the arguments may be generic', () => {
  type Keyed<Key, L extends unknown[]> = List.Transform<L, Lambda<Map<Key, _1>>>;
  type Paired<Other, T> = Apply<Lambda<[Other[], _1]>, [T]>;
  expectTypeOf<Keyed<string, [1]>>().toEqualTypeOf<[Map<string, 1>]>();
  expectTypeOf<Paired<1, 2>>().toEqualTypeOf<[1[], 2]>();
  const wrap = <T>(value: T): Apply<Lambda<{ items: _1[] }>, [T]> => ({ items: [value] });
  expectTypeOf(wrap<1>(1)).toEqualTypeOf<{ items: 1[] }>();
});

test('the arity is that of the whole of a union', () => {
  expectTypeOf<Takes<Lambda<_1 | _2[]>, [1]>>().toEqualTypeOf<false>();
});

test('a type parameter deep in the body asks for no arguments', () => {
  type Deep<Other> = Apply<Lambda<{ a: _1; b: { c: { d: Other } } }>, [1]>;
  type Bare<Other> = Apply<Lambda<Other[]>, [1]>;
  expectTypeOf<[Deep<2>, Bare<2>]>().toEqualTypeOf<[{ a: 1; b: { c: { d: 2 } } }, 2[]]>();
});

test('a template that ignores its arguments is entered, and stays a template', () => {
  interface Reply<T> extends Template<[string]> {
    type: T[];
  }
  expectTypeOf<Apply<Lambda<Constant<_1>>, [1]>>().toEqualTypeOf<Constant<1>>();
  expectTypeOf<Apply<Apply<Lambda<Reply<_1>>, [1]>, ['a']>>().toEqualTypeOf<1[]>();
  expectTypeOf<Takes<Apply<Lambda<Reply<_1>>, [1]>, [0]>>().toEqualTypeOf<false>();
});

declare class Vault<T> {
  private code: number;
  open(): T;
}
type Of<Body> = Apply<Lambda<Body>, [string]>;

test('a placeholder that would stay in the result is an error', () => {
  expectError<Of<Vault<_1>>>().toSay<'placeholder'>();
  expectError<Of<{ first: _1; rest: Promise<Vault<_1[]>> }>>().toSay<'placeholder'>();
  expectError<Of<{ get(key: 1): _1; get(key: 2): null }>>().toSay<'placeholder'>();
  expectError<Of<<U>(change: (value: _1) => U) => U>>().toSay<'placeholder'>();
  expectError<Of<(value: unknown) => value is _1>>().toSay<'placeholder'>();
  expectError<Of<Partial<_1>>>().toSay<'placeholder'>();
  expectError<Of<[_1 & { id: 1 }]>>().toSay<'placeholder'>();
  expectError<Of<string & _1>>().toSay<'placeholder'>();
  expectError<Of<ConvertibleTo<_1>>>().toSay<'placeholder'>();
});

test('so is one that arrives later, through a type parameter', () => {
  type Later<Part> = Of<{ part: Part; rest: _1[] }>;
  expectError<Later<Vault<_1>>>().toSay<'placeholder'>();
  expectTypeOf<Later<Vault<1>>>().toEqualTypeOf<{ part: Vault<1>; rest: string[] }>();
});

test('an argument may hold placeholders, and an index signature is none', () => {
  expectTypeOf<Apply<Lambda<_1[]>, [Vault<_2>]>>().toEqualTypeOf<Vault<_2>[]>();
  expectTypeOf<Of<Record<string, _1>>>().toEqualTypeOf<Record<string, string>>();
});

test('a generic nested in itself is not taken for one that grows', () => {
  interface Shell<T> {
    inside: T;
  }
  type Nest<T> = Shell<Shell<Shell<Shell<Shell<T>>>>>;
  expectError<Of<Nest<Vault<_1>>>>().toSay<'placeholder'>();
  expectTypeOf<Takes<Lambda<Nest<_2>>, [1]>>().toEqualTypeOf<false>();
});

test('generic code can build a value while the check waits', () => {
  const page = <E, T>(item: T): Apply<Lambda<{ items: _1[]; error?: E }>, [T]> => ({
    items: [item],
  });
  expectTypeOf(page<0, 1>(1)).toEqualTypeOf<{ items: 1[]; error?: 0 }>();
});
