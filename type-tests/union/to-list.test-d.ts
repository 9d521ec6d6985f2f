import { expectTypeOf } from 'expect-type';
import type { Constant, List, Union } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('Size counts members that are assignable to one another', () => {
  expectTypeOf<
    [Union.Size<1[] | number[]>, Union.Size<never>, Union.Size<any>, Union.Size<1 | '1' | 1n>]
  >().toEqualTypeOf<[2, 0, 1, 3]>();
  expectTypeOf<Union.Size<`a-long-shared-prefix-${List.Iota<300>[number]}`>>().toEqualTypeOf<300>();
});

test('the order does not depend on the compiler', () => {
  expectTypeOf<Union.ToList<null | 'b' | true | 10 | 'a' | 9 | 1n>>().toEqualTypeOf<
    [9, 10, 1n, 'a', 'b', true, null]
  >();
  expectError<Union.ToList<Date | 1>>().toSay<'comparator'>();
  expectError<Union.ToList<1 | 2, Constant<false>>>().toSay<'tie'>();
});

test('as a parameter, the list cannot widen the union, but gives it where nothing else does', () => {
  const beside = <U extends string>(union: U, _list: Union.ToList<U>): U => union;
  const alone = <U extends string>(list: Union.ToList<U>): U[] => list;
  // @ts-expect-error 'b' is no member
  beside('a', ['a', 'b']);
  expectTypeOf(alone(['a', 'b'])).toEqualTypeOf<('a' | 'b')[]>();
});

test('texts that part ways at more than ten places are all listed', () => {
  type Stairs<Step extends string = '', Done extends 0[] = []> =
    13 extends Done['length'] ? never : `${Step}a` | Stairs<`${Step}b`, [...Done, 0]>;
  type Long = Stairs | `x${Stairs}` | `y${Stairs}` | `z${Stairs}`;
  expectTypeOf<Union.ToList<Long>['length']>().toEqualTypeOf<52>();
  expectTypeOf<Union.ToList<Long>[number]>().toEqualTypeOf<Long>();
});
