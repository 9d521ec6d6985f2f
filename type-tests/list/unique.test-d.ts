import { expectTypeOf } from 'expect-type';
import type { Op, List } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('the first of identical elements stays', () => {
  expectTypeOf<
    List.Unique<readonly [any, never, unknown, 1, number, 1 | 2, any, never, unknown, 2 | 1]>
  >().toEqualTypeOf<[any, never, unknown, 1, number, 1 | 2]>();
  expectTypeOf<List.Unique<[{ a: 1 }, { readonly a: 1 }, { a: 1 }]>>().toEqualTypeOf<
    [{ a: 1 }, { readonly a: 1 }]
  >();
  expectTypeOf<List.Unique<[() => void, (this: Date) => void]>['length']>().toEqualTypeOf<2>();
  expectTypeOf<List.Unique<[] | [1, 1]>>().toEqualTypeOf<[] | [1]>();
  expectTypeOf<List.Unique<never>>().toEqualTypeOf<never>();
  expectError<List.Unique<1[]>>().toSay<'no fixed length'>();
});

test('UniqueBy', () => {
  expectTypeOf<List.UniqueBy<[[1, 'a'], [2, 'b'], [1, 'c']], Op.List.First>>().toEqualTypeOf<
    [[1, 'a'], [2, 'b']]
  >();
  expectError<List.UniqueBy<[[1], []], Op.List.First>>().toSay<'no element 0'>();
});
