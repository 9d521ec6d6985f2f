import type { CompileError } from '../../core/compile-error.js';
import type { Identical } from '../../core/internal/identical.js';
import type { Plain, Zeros } from '../../core/internal/plain.js';
import type { DomObject, PlatformObject, UserKeys } from '../../replace/internal/platform.js';
import type { JsonMember, JsonProperties, JsonValue } from '../json.js';
import type { Anything } from './anything.js';
import type { Skipped, WrittenKeys } from './json-keys.js';
import type { Base, IsError, Only, OwnKeys } from './kind.js';
import type { ChangedArray, ChangedTuple } from './lists.js';
import type { IsShallow } from './shallow.js';

/** What `JSON.stringify` writes once it has called `toJSON`, or `never` for a value that it skips. */
export type Written<T> =
  T extends string | number | boolean | null ? T
  : Anything extends T ? JsonValue
  : T extends Skipped ? never
  : T extends readonly unknown[] ? List<Plain<T>>
  : T extends Builtin ? WrittenBuiltin<T>
  : Properties<T>;

type List<T> = 0[] extends Zeros<T> ? ChangedArray<T, 'json'> : ChangedTuple<T, 'json'>;

type Properties<T> =
  [keyof WrittenKeys<T>] extends [never] ?
    Identical<T, object> extends true ?
      JsonValue
    : Empty<T>
  : IsShallow<T> extends true ?
    { -readonly [Key in keyof WrittenKeys<T>]: JsonMember<T[Key & keyof T]> }
  : JsonProperties<T>;

// `{}` would accept any value, and `Record<string, never>` would let `size` be read. An object whose
// only member is optional does neither. The conditional keeps this helper's name out of the result.
type Empty<T> = T extends unknown ? { [Symbol.toStringTag]?: never } : never;

// A missing key fails a comparison at no cost, so most types are past this at once.
type Builtin =
  | { valueOf(): string | number | boolean | bigint }
  | { has: unknown; size: number }
  | CompileError
  | Error
  | RegExp
  | Bytes
  | PlatformObject
  | DomObject;

type Bytes = ArrayBufferLike | ArrayBufferView;

// The standard properties of these are getters, or are not enumerable, so they are not written.
type WrittenBuiltin<T> =
  T extends CompileError ? T
  : T extends { [Symbol.toStringTag]: 'BigInt' } | bigint ?
    CompileError<'JSON.stringify throws on a bigint: change it to a string first'>
  : T extends String ? string
  : T extends Number ? number
  : [T, keyof T] extends [Boolean, keyof Boolean] ? boolean
  : T extends Bytes & ArrayLike<infer Element> ? { [index: number]: JsonMember<Element> }
  : T extends Bytes | DomObject ? Empty<T>
  : T extends RegExp ? Properties<Omit<T, keyof RegExp>>
  : T extends PlatformObject ? Properties<Only<T, UserKeys<T>>>
  : // The name and the message of an error are written only if it has assigned them to itself.
  IsError<T> extends true ? Properties<Omit<T, keyof Error> & Partial<Only<T, keyof Error>>>
  : [Base<T>] extends [never] ? Properties<T>
  : Properties<Only<T, OwnKeys<T>>>;
