import { expectTypeOf } from 'expect-type';
import type { Apply, Op } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('each takes its subject last', () => {
  expectTypeOf<Apply<Op.Members.Rename<Op.Uppercase>, [{ a: 1 }]>>().toEqualTypeOf<{ A: 1 }>();
  expectError<Apply<Op.Members.Transform<Op.Uppercase>, [{ a: 1 }]>>().toSay<'does not accept'>();
});
