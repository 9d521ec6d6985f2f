import type { CompileError, Json, JsonValue } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';
import { holds } from './models.js';
import type * as M from './models.js';
import type { Same } from './models.js';

type Empty = { [Symbol.toStringTag]?: never };

test('what is JSON stays, and nothing is read-only', () => {
  holds<Same<Json<'a' | 1 | true | null | M.Id>, 'a' | 1 | true | null | M.Id>>();
  holds<Same<Json<M.Level.High>, M.Level.High>>();
  holds<Same<Json<{ readonly a?: readonly [1, readonly 2[]] }>, { a?: [1, 2[]] }>>();
});

test('JsonValue is each kind of value that can be parsed, and no other', () => {
  holds<Same<Exclude<JsonValue, object>, string | number | boolean | null>>();
  holds<Same<Extract<JsonValue, object>, JsonValue[] | { [key: string]: JsonValue }>>();
});

test('any, unknown, object, never and an error', () => {
  holds<Same<Json<any>, any>>();
  holds<Same<Json<never>, never>>();
  holds<Same<Json<unknown>, JsonValue>>();
  holds<Same<Json<object>, JsonValue>>();
  holds<Same<Json<{ a: any; b: unknown }>, { a: any; b?: JsonValue }>>();
  holds<Same<Json<{ a: any; run(): void }>, { a: any }>>();
  holds<Same<Json<[any, unknown]>, [any, JsonValue]>>();
  holds<Same<Json<CompileError<'earlier'>>, CompileError<'earlier'>>>();
});

test('toJSON is called once, by the overload that takes no argument', () => {
  holds<Same<Json<[Date, URL, M.Money]>, [string, string, string]>>();
  holds<Same<Json<{ toJSON(key: string): { at: Date } }>, { at: string }>>();
  holds<Same<Json<{ at: Date; toJSON(): { id: 1; toJSON(): 2 } }>, { id: 1 }>>();
  holds<Same<Json<{ toJSON(): Date }>, Empty>>();
  holds<Same<Json<{ toJSON(deep: true): 1; toJSON(): 2; toJSON(flat: 0): 3 }>, 2>>();
  holds<Same<Json<{ toJSON(): { id: 1 }; toJSON(format: 'text'): string }>, { id: 1 }>>();
  holds<Same<Json<{ toJSON(this: { other: 1 }): 1; toJSON(): 2 }>, 2>>();
  holds<Same<Json<{ id: 1; toJSON?(): 2 }>, { id: 1 } | 2>>();
  holds<Same<Json<{ toJSON: 'text' }>, { toJSON: 'text' }>>();
  holds<Same<Json<{ (): void; toJSON(): 1 }>, 1>>();
  holds<Same<Json<{ [key: string]: unknown; toJSON(): 1 }>, 1>>();
  holds<Same<Json<{ a: { toJSON(): any } }>, { a: any }>>();
});

test('an object leaves out undefined, functions and symbols, and an array writes null', () => {
  type Gone = { toJSON(): undefined };
  type Odd = { id: 1; run(): void; s: symbol; u: undefined; gone: Gone; [Symbol.species]: 1 };
  holds<Same<Json<Odd>, { id: 1 }>>();
  holds<Same<Json<{ id: 1; [Symbol.species]: 1 }>, { id: 1 }>>();
  holds<Same<Json<{ a: 1 | undefined; b: 2 | (() => 2); c?(): void }>, { a?: 1; b?: 2 }>>();
  holds<Same<Json<Record<string, Date | undefined>>, { [key: string]: string }>>();
  holds<
    Same<Json<[undefined, () => 1, symbol, Gone, 1?]>, [null, null, null, null, (1 | null)?]>
  >();
  holds<Same<Json<{ 1: Date; run(): void; [Symbol.species]?: undefined }>, { 1: string }>>();
  holds<Same<Json<(Date | void)[]>, (string | null)[]>>();
});

test('a class gives its public data, and a subtype of an array its elements', () => {
  holds<Same<Json<M.Account>, { id: M.Id; opened?: string; roles: string[] }>>();
  holds<Same<Json<M.Quote>, { quoteCurrency: string; at?: string }>>();
  holds<Same<Json<Date[] & { total: 1 }>, string[]>>();
  holds<Same<Json<[Date, 1] & { brand: 'pair' }>, [string, 1]>>();
});

test('built-in objects give only what was added to them', () => {
  type Hollow = Map<1, 2> | ReadonlySet<1> | WeakMap<object, 1> | Promise<1> | RegExp;
  type Platform = ArrayBuffer | DataView | File | Headers | Response | HTMLElement;
  type IsEmpty<T> = T extends unknown ? Same<Json<T>, Empty> : never;
  holds<IsEmpty<Hollow | Platform | { run(): void }>>();
  holds<Same<Json<Map<1, 2> & { at: Date }>, { at: string }>>();
  holds<Same<Json<File & { at: Date }>, { at: string }>>();
  holds<Same<Json<RegExp & { at: Date }>, { at: string }>>();
  holds<Same<Json<Uint8Array>, { [index: number]: number }>>();
  holds<Same<Json<[String, Number, Boolean]>, [string, number, boolean]>>();
  holds<Same<Json<{ valueOf(): boolean; id: 1 }>, { id: 1 }>>();
  holds<Same<Pick<Json<Error & { code: 1 }>, 'code' | 'message'>, { code: 1; message?: string }>>();
  holds<Same<Json<{ name: string; message: string }>, { name: string; message: string }>>();
});

test('an empty object refuses anything else, and has nothing to read', () => {
  const empty: Json<Set<1>> = {};
  // @ts-expect-error A number is no object.
  const counted: Json<Set<1>> = 1;
  // @ts-expect-error The size is not written.
  return [counted, empty.size];
});

test('where JSON.stringify throws or gives no text, there is an error', () => {
  expectError<Json<{ order: { total: bigint } }>['order']['total']>().toSay<'bigint'>();
  expectError<Json<[BigInt]>[0]>().toSay<'bigint'>();
  expectError<Json<BigInt64Array>[0]>().toSay<'bigint'>();
  expectError<Json<{ toJSON(): bigint }>>().toSay<'bigint'>();
  expectError<Json<undefined | symbol | (() => 1)>>().toSay<'no text'>();
});

test('a member that tells a union apart can be read', () => {
  type Reply = Json<{ at: Date; error?: undefined } | { at?: undefined; error: string }>;
  const told = (reply: Reply): string => (reply.error === undefined ? reply.at : reply.error);
  holds<Same<keyof Json<{ 1?: undefined; id: 1; run(): void }>, 1 | 'id'>>();
  return told;
});

test('recursive types stay recursive', () => {
  holds<Same<Json<M.Folder>['children'][0]['children'][0]['children'][0]['at'], string>>();
  const loose: Json<M.Loose> = [{ a: [['noon']] }];
  // @ts-expect-error The dates are gone at every depth.
  const dated: Json<M.Formula> = ['and', ['not', ['=', new Date(), 'noon']]];
  const again = (value: Json<JsonValue>): JsonValue => value;
  return [loose, dated, again];
});

test('a tuple may hold itself through toJSON, or under a brand', () => {
  interface Wrapped {
    toJSON(): [Wrapped];
  }
  holds<Same<Json<Wrapped>[0][0]['length'], 1>>();
  type Pair = [Pair | 1, Date] & { brand: 'pair' };
  holds<Same<Json<Pair>[1], string>>();
});

test('generic code reads what the constraint promises, and what is beside a type parameter', () => {
  const at = <Row extends { at: Date }>(row: Json<Row>): string => row.at;
  const value = <T>(sent: Json<T>): JsonValue => sent;
  function unwrap<T>(
    reply: Json<{ data: T; at: Date; run(): void }>,
  ): [Json<T> | undefined, string] {
    holds<Same<keyof typeof reply, 'data' | 'at'>>();
    return [reply.data, reply.at];
  }
  return [at, value, unwrap];
});
