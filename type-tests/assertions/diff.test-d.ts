import { expectTypeOf } from 'expect-type';
import type { Diff, IsSame } from 'metakind';
import { test } from 'vitest';
import type { Grows, Report } from './models.js';

type Brief<Found> =
  Found extends { kind: infer Kind extends string; path: infer Path extends string } ?
    `${Kind} ${Path}`
  : never;
type Where<A, E> = Brief<Diff<A, E>>;

test('each kind of difference', () => {
  expectTypeOf<Diff<{ a: 1 }, { a: 1 }>>().toEqualTypeOf<never>();
  expectTypeOf<Diff<{ a: { b: 1 } }, { a: { b: any } }>>().toEqualTypeOf<{
    path: 'a.b';
    kind: 'type';
    actual: 1;
    expected: any;
  }>();
  expectTypeOf<
    Where<{ a?: 1; b: 2; c: 3[] }, { readonly a: 1; c: readonly 3[]; d: 4 }>
  >().toEqualTypeOf<'optional a' | 'readonly a' | 'extra b' | 'readonly c' | 'missing d'>();
});

test('each kind of step', () => {
  expectTypeOf<
    Where<{ load(id: [0, 1]): Map<0, 1[]> }, { load(id: [0, 2]): Map<0, 2[]> }>
  >().toEqualTypeOf<'type load(0)[1]' | 'type load(return)<1>[number]'>();
  expectTypeOf<
    Where<Record<string, { n: 1 } | null>, Record<string, { n: 2 } | null>>
  >().toEqualTypeOf<'type [string].n'>();
});

test('it ends on recursive types', () => {
  type Joined = { next: Joined } & { n: 1 };
  type Merged = { next: Merged; n: 1 };
  expectTypeOf<'type value'>().toExtend<Where<Grows<1>, Grows<2>>>();
  expectTypeOf<Where<Joined, Merged>>().toEqualTypeOf<'type '>();
});

test('it goes on where the compiler gives up', () => {
  type Days = 'years[number].months[number].days[number].total';
  expectTypeOf<Diff<Report<{ id: 1 }>, Report<{ id: 1 }>>>().toEqualTypeOf<never>();
  expectTypeOf<
    Where<Report<{ id: 1 }>, Report<{ readonly id: 1 }>>
  >().toEqualTypeOf<`readonly ${Days}.id`>();
  expectTypeOf<Where<{ n: 1; deep: Report<3> }, { n: 2; deep: Report<4> }>>().toEqualTypeOf<
    'type n' | `type deep.${Days}`
  >();
});

test('it does not believe the answer that the compiler remembers from giving up', () => {
  type Nest<Key extends string, T> = { a: Record<'x', { b: Record<'x', { c: Record<Key, T> }> }> };
  type Twin<Key extends string, T> = { a: Record<'x', { b: Record<'x', { c: Record<Key, T> }> }> };
  expectTypeOf<IsSame<Nest<'n', 1>, Twin<'n', 2>>>().toEqualTypeOf<true>();
  expectTypeOf<Where<Nest<'n', 1>, Twin<'n', 2>>>().toEqualTypeOf<'type a.x.b.x.c.n'>();
  expectTypeOf<Where<Nest<'p', 1>, Twin<'q', 1>>>().toEqualTypeOf<
    'extra a.x.b.x.c.p' | 'missing a.x.b.x.c.q'
  >();
});

test('it waits for a type parameter', () => {
  type Against<T> = Diff<Report<T>, Report<1>>;
  expectTypeOf<Against<1>>().toEqualTypeOf<never>();
  expectTypeOf<Against<2>['actual']>().toEqualTypeOf<2>();
});

test('a collection is read by its element, though one of its methods gives any', () => {
  interface Rows<T> extends Iterable<T> {
    map<U>(change: (row: T) => U): Rows<U>;
    pairs(): Rows<[T, T]>;
    raw(): any;
  }
  type Found = Diff<Rows<Report<1>>, Rows<Report<2>>>['path'];
  expectTypeOf<Found>().toExtend<`[element]${string}`>();
  expectTypeOf<Found>().not.toBeNever();
});

test('generic code cannot make up a difference', <T>() => {
  // @ts-expect-error nothing is known of it
  const first: Diff<T, 1> = {};
  // @ts-expect-error nor of this
  const second: Diff<1, T> = {};
  return [first, second];
});

test('once it has a difference, it enters data behind a call, but no object with methods', () => {
  type Api<T> = { n: T; load(): { id: T }; open(): { read(): T } };
  expectTypeOf<Where<Api<1>, Api<2>>>().toEqualTypeOf<
    'type n' | 'type load(return).id' | 'type open(return)'
  >();
});

test('behind a call, nested arrays and functions are not taken for a generic that grows', () => {
  type Grid<T> = () => T[][][][][][];
  type Curried<T> = () => () => () => () => () => T;
  expectTypeOf<
    Where<Grid<1>, Grid<2>>
  >().toEqualTypeOf<'type (return)[number][number][number][number][number][number]'>();
  expectTypeOf<
    Where<Curried<1>, Curried<2>>
  >().toEqualTypeOf<'type (return)(return)(return)(return)(return)'>();
});
