import { expectTypeOf } from 'expect-type';
import type { Apply, Less, List } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('numbers of every size, and strings by their characters', () => {
  expectTypeOf<List.Sort<[1e21, 2e-7, 10, 9.5, 0, -1, 1e-10, -0.5], Less>>().toEqualTypeOf<
    [-1, -0.5, 0, 1e-10, 2e-7, 9.5, 10, 1e21]
  >();
  expectTypeOf<List.Sort<['é', 'b', 'ab', '', 'B'], Less>>().toEqualTypeOf<
    ['', 'B', 'ab', 'b', 'é']
  >();
  expectTypeOf<Apply<Less, [1 | 5, 3]>>().toEqualTypeOf<boolean>();
});

test('what has no order is an error', () => {
  expectError<Apply<Less, [number, 1]>>().toSay<'only literals'>();
  expectError<Apply<Less, ['é', 'è']>>().toSay<'ASCII'>();
});
