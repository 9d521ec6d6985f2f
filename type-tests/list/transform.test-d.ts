import { expectTypeOf } from 'expect-type';
import type { PromiseTemplate, SetTemplate, WeakSetTemplate, List } from 'metakind';
import { test } from 'vitest';

test('each element goes through the template whole', () => {
  expectTypeOf<List.Transform<[any, never, unknown, 1 | 2], SetTemplate>>().toEqualTypeOf<
    [Set<any>, Set<never>, Set<unknown>, Set<1 | 2>]
  >();
  expectTypeOf<List.Transform<[] | [1], SetTemplate>>().toEqualTypeOf<[] | [Set<1>]>();
  expectTypeOf<
    [List.Transform<any, SetTemplate>, List.Transform<never, SetTemplate>]
  >().toEqualTypeOf<[Set<any>[], never]>();
});

test('the shape of the list stays', () => {
  expectTypeOf<List.Transform<readonly [1, 2?, ...3[]], SetTemplate>>().toEqualTypeOf<
    readonly [Set<1>, Set<2>?, ...Set<3>[]]
  >();
  expectTypeOf<List.Transform<[Date?], WeakSetTemplate>>().toEqualTypeOf<[WeakSet<Date>?]>();
  expectTypeOf<List.Transform<readonly 1[], SetTemplate>>().toEqualTypeOf<readonly Set<1>[]>();
});

test('the list may be generic', () => {
  type Pending<L extends unknown[]> = List.Transform<L, PromiseTemplate>;
  type Weak<L extends object[]> = List.Transform<L, WeakSetTemplate>;
  expectTypeOf<[Pending<[1]>, Weak<[Date]>]>().toEqualTypeOf<[[Promise<1>], [WeakSet<Date>]]>();
});

test('a brand or a subclass is dropped', () => {
  expectTypeOf<List.Transform<[1, 2] & { tag: 0 }, SetTemplate>>().toEqualTypeOf<
    [Set<1>, Set<2>]
  >();
  expectTypeOf<List.Transform<TemplateStringsArray, SetTemplate>>().toEqualTypeOf<
    readonly Set<string>[]
  >();
});

test('undefined stays in an array', () => {
  expectTypeOf<List.Transform<(1 | undefined)[], SetTemplate>>().toEqualTypeOf<
    Set<1 | undefined>[]
  >();
});
