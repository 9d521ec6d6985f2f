import { expectTypeOf } from 'expect-type';
import type { Apply, Op } from 'metakind';
import { test } from 'vitest';

test('each takes its subject last', () => {
  expectTypeOf<Apply<Op.Union.ToList, [2 | 1]>>().toEqualTypeOf<[1, 2]>();
});
