import { expectTypeOf } from 'expect-type';
import type { Union } from 'metakind';
import { test } from 'vitest';

test('the members, all at once', () => {
  expectTypeOf<Union.ToIntersection<{ a: 1 | 2 } | { b: 2 }>>().toEqualTypeOf<
    { a: 1 | 2 } & { b: 2 }
  >();
  expectTypeOf<[Union.ToIntersection<never>, Union.ToIntersection<any>]>().toEqualTypeOf<
    [unknown, any]
  >();
});
