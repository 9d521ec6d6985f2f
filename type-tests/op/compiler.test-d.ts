import { expectTypeOf } from 'expect-type';
import type { Apply, Op, CanApply } from 'metakind';
import { test } from 'vitest';

test('each takes its subject last', () => {
  expectTypeOf<
    [
      Apply<Op.Pick<'a'>, [{ a?: 1; b: 2 }]>,
      Apply<Op.Get<'a'>, [{ a: 1 }]>,
      Apply<Op.KeyOf, [{ a: 1 }]>,
    ]
  >().toEqualTypeOf<[{ a?: 1 }, 1, 'a']>();
  expectTypeOf<CanApply<Op.Pick<'a' | 'c'>, [{ a: 1 }]>>().toEqualTypeOf<false>();
});
