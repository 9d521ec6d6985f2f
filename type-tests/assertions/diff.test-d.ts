import { expectTypeOf } from 'expect-type';
import type { Diff } from 'metakind';
import { test } from 'vitest';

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
  interface Grows<T> {
    value: T;
    left: Grows<[T]>;
    right: Grows<T[]>;
  }
  type Joined = { next: Joined } & { n: 1 };
  type Merged = { next: Merged; n: 1 };
  expectTypeOf<'type value'>().toExtend<Where<Grows<1>, Grows<2>>>();
  expectTypeOf<Where<Joined, Merged>>().toEqualTypeOf<'type '>();
});
