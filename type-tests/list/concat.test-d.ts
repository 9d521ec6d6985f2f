import { expectTypeOf } from 'expect-type';
import type { List } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

type Endless = [Endless];

test('Concat', () => {
  expectTypeOf<List.Concat<readonly [readonly [any], [], [never, 2]]>>().toEqualTypeOf<
    [any, never, 2]
  >();
  expectTypeOf<List.Concat<[]>>().toEqualTypeOf<[]>();
  expectTypeOf<List.Concat<[[1] | [2, 2], [3]]>>().toEqualTypeOf<[1, 3] | [2, 2, 3]>();
  expectTypeOf<[List.Concat<any>, List.Concat<never>]>().toEqualTypeOf<[any[], never]>();
});

test('Concat takes arrays and open tuples', () => {
  expectTypeOf<List.Concat<[[1], 2[], [3]]>>().toEqualTypeOf<[1, ...2[], 3]>();
  expectTypeOf<List.Concat<[[1], [2?]]>>().toEqualTypeOf<[1, 2?]>();
  expectTypeOf<List.Concat<[any, [1]]>>().toEqualTypeOf<[...any[], 1]>();
  expectTypeOf<List.Concat<[[1], ...[2, 3][], [4]]>>().toEqualTypeOf<[1, ...(2 | 3)[], 4]>();
});

test('Flatten', () => {
  expectTypeOf<
    List.Flatten<readonly [1, readonly [2, [3, []]], [[[[[[[[[[[[4]]]]]]]]]]]]]>
  >().toEqualTypeOf<[1, 2, 3, 4]>();
  expectTypeOf<
    List.Flatten<[any, never, unknown, 1[], [1, ...2[]], [1] | [2], [1?]]>
  >().toEqualTypeOf<[any, never, unknown, 1[], [1, ...2[]], [1] | [2], [1?]]>();
  expectTypeOf<List.Flatten<[[1]] | []>>().toEqualTypeOf<[1] | []>();
  expectError<List.Flatten<1[][]>>().toSay<'no fixed length'>();
  expectError<List.Flatten<Endless>>().toSay<'contains itself'>();
});

test('a branded tuple is a tuple', () => {
  expectTypeOf<List.Flatten<[[1, 2] & { tag: 0 }, 3]>>().toEqualTypeOf<[1, 2, 3]>();
  expectTypeOf<List.Concat<[[1, ...2[]] & { tag: 0 }, [3]] & { tag: 0 }>>().toEqualTypeOf<
    [1, ...2[], 3]
  >();
});

test('read-only lists count as lists in every place', () => {
  expectTypeOf<List.Concat<readonly [readonly [1], readonly 2[], readonly [3]]>>().toEqualTypeOf<
    [1, ...2[], 3]
  >();
  expectTypeOf<List.Concat<readonly (readonly [1, 2])[]>>().toEqualTypeOf<(1 | 2)[]>();
  expectTypeOf<List.Flatten<readonly [readonly [1, readonly [2]], 3]>>().toEqualTypeOf<[1, 2, 3]>();
});

test('a read-only open list counts towards the limit', () => {
  type Half = List.Repeat<0, 4501>;
  expectError<List.Concat<[readonly [...Half, ...1[]], Half]>>().toSay<'more than 9000'>();
});
