import { expectTypeOf } from 'expect-type';
import type { Template, ArgsOf, TemplateOf, Rebind, Replace } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

interface Crate<T> {
  crated: T;
}
interface CrateTemplate extends Template<[unknown]> {
  type: Crate<this[0]>;
}
interface CrateAgain extends Template<[content: unknown]> {
  type: Crate<this[0]>;
}
interface Edge<From, To> {
  from: From;
  to: To;
}
interface EdgeTemplate extends Template<[unknown, unknown]> {
  type: Edge<this[0], this[1]>;
}
interface FlippedEdge extends Template<[unknown, unknown]> {
  type: Edge<this[1], this[0]>;
}
interface Slot<T> {
  slotted: T;
}
interface SlotTemplate extends Template<[unknown]> {
  type: Slot<this[0]>;
}
interface NarrowSlot extends Template<[string]> {
  type: Slot<this[0]>;
}
type Outcome<T, E> = { outcome: true; value: T } | { outcome: false; error: E };
interface OutcomeTemplate extends Template<[unknown, unknown]> {
  type: Outcome<this[0], this[1]>;
}
interface Quote {
  quotedAt: Date;
}
declare module 'metakind' {
  interface TemplateRegistry {
    'one/Crate': CrateTemplate;
    'two/Crate': CrateAgain;
    'one/Edge': EdgeTemplate;
    'two/Edge': FlippedEdge;
    'one/Slot': SlotTemplate;
    'two/Slot': NarrowSlot;
    'one/Outcome': OutcomeTemplate;
  }
  interface OpaqueRegistry {
    'one/Quote': Quote;
  }
}
type Packed = Date | Crate<Packed>;

test('identical entries count as one', () => {
  expectTypeOf<Rebind<Crate<1>, [2]>>().toEqualTypeOf<Crate<2>>();
  expectTypeOf<TemplateOf<Crate<1>>>().toEqualTypeOf<CrateTemplate>();
});

test('different entries that fit one type are an error, until one is named', () => {
  expectError<ArgsOf<Edge<1, 1>>>().toSay<'different templates fit'>();
  expectError<ArgsOf<Slot<'a'>>>().toSay<'different templates fit'>();
  expectError<Replace<Edge<Date, 1>, Date, string>>().toSay<'different templates fit'>();
  expectTypeOf<Rebind<Edge<1, 2>, [3], FlippedEdge>>().toEqualTypeOf<Edge<1, 3>>();
  expectTypeOf<Replace<Edge<1, 2>, Date, string>>().toEqualTypeOf<Edge<1, 2>>();
});

test('a union is tried whole first', () => {
  expectTypeOf<ArgsOf<Outcome<1 | 2, never>>>().toEqualTypeOf<[1 | 2, never]>();
  expectTypeOf<Rebind<Outcome<1, Error>, [2]>>().toEqualTypeOf<Outcome<2, Error>>();
  expectTypeOf<Replace<Outcome<Date, Date[]>, Date, string>>().toEqualTypeOf<
    Outcome<string, string[]>
  >();
});

test('an alias that recurses through a registered generic gets an error in that place', () => {
  type Unpacked<T> = Exclude<T, string> extends Crate<infer Content> ? Content : never;
  expectError<
    Exclude<Unpacked<Replace<Packed, Date, string>>, string>
  >().toSay<'contains itself'>();
});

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
