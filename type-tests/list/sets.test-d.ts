import { expectTypeOf } from 'expect-type';
import type { List } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('elements are compared by IsSame', () => {
  expectTypeOf<List.Difference<[1, any, number, { a: 1 }], [number, { a: 1 }]>>().toEqualTypeOf<
    [1, any]
  >();
  expectTypeOf<List.Intersection<[1, any, never, 2?], [any, 2]>>().toEqualTypeOf<[any, 2?]>();
  expectError<List.Difference<[1], 1[]>>().toSay<'no fixed length'>();
});
