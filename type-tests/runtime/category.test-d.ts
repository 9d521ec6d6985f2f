import { expectTypeOf } from 'expect-type';
import { iteratorCategory } from 'metakind/runtime';
import type { Category } from 'metakind';
import { test } from 'vitest';

test('the value may be stronger than its type', () => {
  expectTypeOf(iteratorCategory(new Set([1]))).toEqualTypeOf<Category>();
  expectTypeOf(iteratorCategory('ab')).toEqualTypeOf<Category>();
});
