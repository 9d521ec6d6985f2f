import { expectTypeOf } from 'expect-type';
import type { List } from 'metakind';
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
