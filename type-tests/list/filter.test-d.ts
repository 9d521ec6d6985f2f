import { expectTypeOf } from 'expect-type';
import type { Constant, ConvertibleTo, List } from 'metakind';
import { test } from 'vitest';

type Text = ConvertibleTo<string>;

test('Filter, Partition and Count', () => {
  expectTypeOf<List.Filter<readonly [any, never, unknown, 'a' | 1, 'b'], Text>>().toEqualTypeOf<
    [any, never, 'b']
  >();
  expectTypeOf<List.Partition<[1, 'a', 2], Text>>().toEqualTypeOf<[['a'], [1, 2]]>();
  expectTypeOf<List.Count<[1, 'a', 'b'] | [], Text>>().toEqualTypeOf<2 | 0>();
  expectTypeOf<List.Filter<never, Text>>().toEqualTypeOf<never>();
});

test('only exactly true keeps an element', () => {
  expectTypeOf<
    [
      List.Filter<[1], Constant<boolean>>,
      List.Filter<[1], Constant<any>>,
      List.Filter<[1], Constant<never>>,
    ]
  >().toEqualTypeOf<[[], [], []]>();
  expectTypeOf<List.Partition<[1], Constant<boolean>>>().toEqualTypeOf<[[], [1]]>();
});

test('optional and rest elements', () => {
  expectTypeOf<List.Filter<[1, 'a', 2?, 'b'?], Text>>().toEqualTypeOf<['a', 'b'?]>();
  expectTypeOf<List.Partition<['a', ...1[], 'b'], Text>>().toEqualTypeOf<[['a', 'b'], 1[]]>();
  expectTypeOf<[List.Count<['a', 'b'?], Text>, List.Filter<any, Text>]>().toEqualTypeOf<
    [1 | 2, any[]]
  >();
});

test('generic code may use what is kept as what the predicate proves', () => {
  return <L extends unknown[]>(
    kept: List.Filter<L, ConvertibleTo<string>>,
    [yes, no]: List.Partition<L, ConvertibleTo<string>>,
  ) => {
    [...kept, ...yes] satisfies string[];
    // @ts-expect-error these failed the test
    no satisfies string[];
  };
});
