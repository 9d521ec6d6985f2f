import { expectTypeOf } from 'expect-type';
import type { Members } from 'metakind';
import { test } from 'vitest';

test('a later pair overrides an earlier one, if it is certain', () => {
  expectTypeOf<Members.FromEntries<[['a', 1], ['b', never], ['a', 3]]>>().toEqualTypeOf<{
    a: 3;
    b: never;
  }>();
  expectTypeOf<Members.FromEntries<[['a', 1], ['a' | 'b', 2], ['c', 3]?]>>().toEqualTypeOf<{
    a: 1 | 2;
    b?: 2;
    c?: 3;
  }>();
  expectTypeOf<Members.FromEntries<[string, 1][]>>().toEqualTypeOf<{ [key: string]: 1 }>();
});
