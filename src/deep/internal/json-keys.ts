import type { Anything } from './anything.js';
import type { Surely, Yes } from './surely.js';
import type { AfterToJson } from './to-json.js';

/** What an object leaves out, and an array writes as `null`. `undefined` is a `void`. */
export type Skipped = void | symbol | Function;

/**
 * An object with the keys that `JSON.stringify` may write for `T`. Those that it always writes are
 * required. Most models have just these keys already, and that is cheap to find out.
 *
 * @example
 * type Keys = keyof WrittenKeys<{ id: 1; note?: string; run(): void }>;
 * //=> 'id' | 'note'
 */
export type WrittenKeys<T> =
  [keyof T, Surely<PooledFate<Required<T>[keyof T]>, 'written'>] extends [string | number, Yes] ? T
  : { [Key in keyof T as MayBeWritten<T, Key>]?: 0 } & { [Key in keyof T as IsWritten<T, Key>]: 0 };

type MayBeWritten<T, Key extends keyof T> =
  (Key extends symbol ? Yes : Surely<Fate<T[Key]>, 'skipped'>) extends Yes ? IfAbsent<T, Key> : Key;

type IsWritten<T, Key extends keyof T> =
  (Key extends symbol ? 0 : Surely<Fate<T[Key]>, 'written'>) extends Yes ? Key : never;

// `error?: undefined` tells the members of a union apart, so it can still be read.
type IfAbsent<T, Key extends keyof T> =
  [Key, T[Key]] extends [string | number, undefined] ?
    T extends Record<Key, unknown> ?
      never
    : Key
  : never;

// In a union, `any` would hide the other values.
type PooledFate<Values> = Anything extends Values ? 'skipped' : Fate<Values>;

// The test for a scalar is a short cut, and without `strictNullChecks` it keeps `null` from `void`.
type Fate<T> =
  0 extends 1 & NoInfer<T> ? 'written'
  : T extends string | number | boolean | null ? 'written'
  : FateAfterToJson<AfterToJson<T>>;

type FateAfterToJson<T> =
  0 extends 1 & NoInfer<T> ? 'written'
  : T extends Skipped ? 'skipped'
  : Anything extends T ? 'written' | 'skipped'
  : 'written';
