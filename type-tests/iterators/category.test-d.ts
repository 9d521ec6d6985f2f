import { expectTypeOf } from 'expect-type';
import type { Category, IteratorCategory } from 'metakind';
import { test } from 'vitest';

test('there is a range of each category, and of no other', () => {
  type Linked = Iterable<1> & { reversed(): Iterable<1> };
  expectTypeOf<
    IteratorCategory<Iterator<1> | Set<1> | Linked | 1[] | Int8Array>
  >().toEqualTypeOf<Category>();
});
