import { expectTypeOf } from 'expect-type';
import type { Apply, Op } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('each takes its subject last', () => {
  expectTypeOf<
    [Apply<Op.HasMethod<'push'>, [1[]]>, Apply<Op.MemberType<'a', 0>, [{}]>]
  >().toEqualTypeOf<[true, 0]>();
  expectError<Apply<Op.MemberType<'a'>, [{}]>>().toSay<'no member'>();
});
