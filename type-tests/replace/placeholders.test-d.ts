import { expectTypeOf } from 'expect-type';
import type { _1, _2, _3, _4, IsUnion } from 'metakind';
import { test } from 'vitest';

test('no placeholder is assignable to another', () => {
  expectTypeOf<IsUnion<Extract<_1 | _2 | _3 | _4, _1>>>().toEqualTypeOf<false>();
  expectTypeOf<Exclude<_1 | _2 | _3 | _4, _2 | _3 | _4>>().toEqualTypeOf<_1>();
});
