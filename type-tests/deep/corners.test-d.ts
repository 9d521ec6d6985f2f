import { expectTypeOf } from 'expect-type';
import type { Deep, Json } from 'metakind';
import { test } from 'vitest';
import type { SameReference } from '../../src/core/internal/identical.js';

declare const key: unique symbol;

test('a member that is never there can be read under a number too', () => {
  expectTypeOf<keyof Json<{ 0?: undefined; at: Date; [key]: 1 }>>().toEqualTypeOf<0 | 'at'>();
});

test('an alias that holds itself through several containers gets a name', () => {
  type Layers = Date | Set<Promise<Layers[]>[]>;
  type Named = Deep.Recursive<Layers, 'readonly'>;
  expectTypeOf<SameReference<Deep.Readonly<Layers[]>[number], Named>>().toEqualTypeOf<true>();
});
