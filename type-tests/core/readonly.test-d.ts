import { expectTypeOf } from 'expect-type';
import type Immutable from 'immutable';
import type { CompileError, AddReadonly, IsReadonly, ReadonlyIf, RemoveReadonly } from 'metakind';
import { test } from 'vitest';

type Id = string & { brand: 'id' };
interface Cache extends Map<string, Date> {
  hits: number;
}
interface Row extends Array<number> {
  label: string;
}

test('AddReadonly knows the collections', () => {
  expectTypeOf<AddReadonly<1[][]>>().toEqualTypeOf<readonly 1[][]>();
  expectTypeOf<AddReadonly<[1, 2?, ...3[]]>>().toEqualTypeOf<readonly [1, 2?, ...3[]]>();
  expectTypeOf<AddReadonly<Map<1, 2> | Set<3> | null>>().toEqualTypeOf<
    ReadonlyMap<1, 2> | ReadonlySet<3> | null
  >();
  expectTypeOf<AddReadonly<ReadonlyMap<1, 2> | ReadonlySet<3>>>().toEqualTypeOf<
    ReadonlyMap<1, 2> | ReadonlySet<3>
  >();
  expectTypeOf<AddReadonly<{ a?: 1[] }>>().toEqualTypeOf<{ readonly a?: 1[] }>();
});

test('AddReadonly keeps the members that a subclass adds', () => {
  expectTypeOf<AddReadonly<Cache>>().toEqualTypeOf<
    ReadonlyMap<string, Date> & { readonly hits: number }
  >();
  expectTypeOf<AddReadonly<Row>>().toEqualTypeOf<readonly number[] & { readonly label: string }>();
});

test('what has no read-only form stays', () => {
  expectTypeOf<
    [
      AddReadonly<any>,
      AddReadonly<never>,
      AddReadonly<unknown>,
      AddReadonly<Id>,
      AddReadonly<() => 1>,
    ]
  >().toEqualTypeOf<[any, never, unknown, Id, () => 1]>();
  expectTypeOf<
    [
      RemoveReadonly<any>,
      RemoveReadonly<never>,
      RemoveReadonly<unknown>,
      RemoveReadonly<Id>,
      RemoveReadonly<() => 1>,
    ]
  >().toEqualTypeOf<[any, never, unknown, Id, () => 1]>();
  expectTypeOf<RemoveReadonly<CompileError<'first'>>>().toEqualTypeOf<CompileError<'first'>>();
});

test('RemoveReadonly', () => {
  expectTypeOf<RemoveReadonly<readonly [1, (readonly 2[])?]>>().toEqualTypeOf<
    [1, (readonly 2[])?]
  >();
  expectTypeOf<RemoveReadonly<ReadonlyMap<1, 2> | ReadonlySet<3>>>().toEqualTypeOf<
    Map<1, 2> | Set<3>
  >();
  expectTypeOf<RemoveReadonly<Cache>>().toEqualTypeOf<Cache>();
  expectTypeOf<RemoveReadonly<{ readonly a?: 1 }>>().toEqualTypeOf<{ a?: 1 }>();
  expectTypeOf<RemoveReadonly<Immutable.Map<1, 2>>>().toHaveProperty('setIn');
});

test('ReadonlyIf', () => {
  expectTypeOf<
    [ReadonlyIf<true, 1[]>, ReadonlyIf<false, 1[]>, ReadonlyIf<never, 1[]>]
  >().toEqualTypeOf<[readonly 1[], 1[], 1[]]>();
  expectTypeOf<ReadonlyIf<boolean, Set<1>>>().toEqualTypeOf<Set<1> | ReadonlySet<1>>();
});

test('IsReadonly', () => {
  expectTypeOf<
    [
      IsReadonly<readonly [1]>,
      IsReadonly<ReadonlyMap<1, 2>>,
      IsReadonly<ReadonlySet<1>>,
      IsReadonly<{ readonly a?: 1 }>,
    ]
  >().toEqualTypeOf<[true, true, true, true]>();
  expectTypeOf<
    [
      IsReadonly<[1]>,
      IsReadonly<Set<1>>,
      IsReadonly<{ readonly a: 1; b: 2 }>,
      IsReadonly<1[] | readonly 2[]>,
    ]
  >().toEqualTypeOf<[false, false, false, false]>();
  expectTypeOf<
    [
      IsReadonly<AddReadonly<Cache>>,
      IsReadonly<ReadonlySet<1> & { hits: number }>,
      IsReadonly<readonly 1[] & { hits: number }>,
    ]
  >().toEqualTypeOf<[true, false, false]>();
  expectTypeOf<
    [IsReadonly<Readonly<Record<string, 1>>>, IsReadonly<Record<string, 1>>]
  >().toEqualTypeOf<[true, false]>();
  expectTypeOf<
    [IsReadonly<any>, IsReadonly<never>, IsReadonly<unknown>, IsReadonly<Id>]
  >().toEqualTypeOf<[false, true, true, true]>();
});

test('a mutable collection stays so under Readonly', () => {
  expectTypeOf<[IsReadonly<Readonly<Map<1, 2>>>, IsReadonly<Readonly<Set<1>>>]>().toEqualTypeOf<
    [false, false]
  >();
});

test('brands, private members and index signatures', () => {
  class Locker {
    private code = 1;
    readonly open: boolean = this.code > 0;
  }
  expectTypeOf<RemoveReadonly<readonly 1[] & { readonly tag: 0 }>>().toEqualTypeOf<
    1[] & { tag: 0 }
  >();
  expectTypeOf<AddReadonly<[1, 2] & { tag: 0 }>>().toEqualTypeOf<
    readonly [1, 2] & { readonly tag: 0 }
  >();
  expectTypeOf<RemoveReadonly<AddReadonly<Set<1> & { tag: 0 }>>>().toEqualTypeOf<
    Set<1> & { tag: 0 }
  >();
  expectTypeOf<RemoveReadonly<Locker>>().toEqualTypeOf<Locker & { open: boolean }>();
  expectTypeOf<IsReadonly<{ readonly [key: string]: 1; hits: 1 }>>().toEqualTypeOf<false>();
});

test('a subtype of a collection keeps the methods that it narrowed', () => {
  interface Buckets extends Map<string, 1[]> {
    get(key: string): 1[];
    has(...keys: readonly string[]): true;
    delete(key: string): true;
  }
  interface Lookup extends ReadonlyMap<string, 1[]> {
    get(key: string): 1[];
  }
  expectTypeOf((null! as AddReadonly<Buckets>).get('a')).toEqualTypeOf<1[]>();
  expectTypeOf((null! as AddReadonly<Lookup>).get('a')).toEqualTypeOf<1[]>();
  expectTypeOf((null! as RemoveReadonly<Lookup>).get('a')).toEqualTypeOf<1[]>();
  expectTypeOf((null! as AddReadonly<Buckets>).has('a')).toEqualTypeOf<true>();
  expectTypeOf<AddReadonly<Buckets>>().not.toHaveProperty('delete');
});
