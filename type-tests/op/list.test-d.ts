import { expectTypeOf } from 'expect-type';
import type { Apply, Op } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('each takes its subject last', () => {
  expectTypeOf<Apply<Op.List.Transform<Op.Uppercase>, [['a', 'b'?]]>>().toEqualTypeOf<
    ['A', 'B'?]
  >();
  expectError<
    Apply<Op.List.Transform<Op.Uppercase>, [['a', undefined]]>
  >().toSay<'does not accept'>();
});
