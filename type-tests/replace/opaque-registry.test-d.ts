import { expectTypeOf } from 'expect-type';
import type { Replace } from 'metakind';
import { test } from 'vitest';

interface Quote {
  quotedAt: Date;
}
declare module 'metakind' {
  interface OpaqueRegistry {
    'one/Quote': Quote;
  }
}

test('an opaque type is replaced whole, and never entered', () => {
  expectTypeOf<Replace<{ quote: Quote; at: Date }, Date, string>>().toEqualTypeOf<{
    quote: Quote;
    at: string;
  }>();
  expectTypeOf<Replace<Quote[], Quote, string>>().toEqualTypeOf<string[]>();
  expectTypeOf<
    Replace<[Date, RegExp, ArrayBuffer, Uint8Array, DataView, typeof globalThis], number, 1>
  >().toEqualTypeOf<[Date, RegExp, ArrayBuffer, Uint8Array, DataView, typeof globalThis]>();
});
