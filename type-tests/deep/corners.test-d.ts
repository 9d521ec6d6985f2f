import { expectTypeOf } from 'expect-type';
import type { Json } from 'metakind';
import { test } from 'vitest';

declare const key: unique symbol;

test('a member that is never there can be read under a number too', () => {
  expectTypeOf<keyof Json<{ 0?: undefined; at: Date; [key]: 1 }>>().toEqualTypeOf<0 | 'at'>();
});
