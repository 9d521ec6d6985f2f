import { expectTypeOf } from 'expect-type';
import type { Less, Op, Constant, Template, List } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

interface Below {
  1: 2 | 3;
  2: 3;
  3: never;
}
interface ByRank extends Template<[[keyof Below, string], [keyof Below, string]]> {
  type: this[1][0] extends Below[this[0][0]] ? true : false;
}

test('it is stable', () => {
  expectTypeOf<
    List.Sort<readonly [[3, 'a'], [1, 'b'], [2, 'c'], [1, 'd'], [3, 'e']], ByRank>
  >().toEqualTypeOf<[[1, 'b'], [1, 'd'], [2, 'c'], [3, 'a'], [3, 'e']]>();
  expectTypeOf<List.Sort<[any, never, unknown, [1]], Constant<boolean>>>().toEqualTypeOf<
    [any, never, unknown, [1]]
  >();
  expectTypeOf<List.Sort<[] | [never], Constant<false>>>().toEqualTypeOf<[] | [never]>();
  expectTypeOf<List.Sort<never, ByRank>>().toEqualTypeOf<never>();
  expectError<List.Sort<1[], Constant<false>>>().toSay<'no fixed length'>();
});

test('SortBy, and an error from the comparator', () => {
  expectTypeOf<List.SortBy<[[2, 'a'], [1, 'b'], [2, 'c']], Op.List.First>>().toEqualTypeOf<
    [[1, 'b'], [2, 'a'], [2, 'c']]
  >();
  expectError<List.SortBy<[[1], ['a']], Op.List.First>>().toSay<'does not accept these keys'>();
  expectError<List.Sort<[3, 1, number, 2], Less>>().toSay<'only literals'>();
});
