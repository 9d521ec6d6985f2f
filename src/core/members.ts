import type { CompileError, IsCompileError } from './compile-error.js';
import type { OnceDecided } from './internal/undecided.js';
import type { Call } from './internal/resolve.js';

/**
 * Whether every member of the union `T` declares `Key`, optional or not. C++: the detection idiom.
 *
 * @example
 * type Sized = HasMember<Set<1> | Map<1, 2>, 'size'>; //=> true
 */
export type HasMember<T, Key extends PropertyKey> =
  [Key] extends [keyof T & (string | symbol)] ? true
  : false extends EachHas<T, Key> ? false
  : true;

/**
 * `T[Key]` if `T` has that member, else `Fallback`, else an error.
 * C++: `typename T::key`, `detected_or`.
 *
 * @example
 * type Id = MemberType<{ id: bigint }, 'id'>; //=> bigint
 * type Label = MemberType<{ id: bigint }, 'label', string>; //=> string
 */
export type MemberType<
  T,
  Key extends PropertyKey,
  Fallback = OnceDecided<HasMember<T, Key>, NoSuchMember<T, Key>>,
> = HasMember<T, Key> extends true ? Access<T, Key> : Fallback;

// Declaration emit writes a default out, and could not name `Reject`.
type NoSuchMember<T, Key> =
  IsCompileError<T> extends true ? Extract<T, CompileError>
  : [Key] extends [string | number] ?
    CompileError<`the type has no member '${Key}': name one that it has, or pass a fallback`, T>
  : CompileError<'the type has no such member: name one that it has, or pass a fallback', [T, Key]>;

/**
 * Whether `Key` is a required member of `T` that can be called, with `Args` if they are given.
 * C++: `can_apply`.
 *
 * @example
 * type Grows = HasMethod<number[], 'push'>; //=> true
 * type TakesText = HasMethod<number[], 'push', [string]>; //=> false
 */
export type HasMethod<T, Key extends PropertyKey, Args extends readonly unknown[] = never> =
  [T] extends [Record<Key, (...args: never) => unknown>] ?
    [Args] extends [never] ? true
    : Call<Access<T, Key>, [...Args], T> extends [unknown] ? true
    : false
  : false;

type Access<T, Key> = [Key] extends [keyof T] ? T[Key] : EachAccess<T, Key>;

type EachHas<T, Key> =
  T extends unknown ?
    Key extends unknown ?
      [Spelt<Apparent<T>, Key>] extends [never] ?
        false
      : true
    : never
  : never;

type EachAccess<T, Key> =
  T extends unknown ? Apparent<T>[Spelt<Apparent<T>, Key> & keyof Apparent<T>] : never;

// `keyof` leaves out what every function has.
type Apparent<T> =
  T extends Function ?
    T & {
      [Key in Exclude<keyof Function, keyof T>]: T extends Record<Key, infer Inherited> ? Inherited
      : never;
    }
  : T;

// `0` and `'0'` name one member, and a tuple has none past its end.
type Spelt<T, Key> =
  Key extends number ?
    `${Key}` extends keyof T ? `${Key}`
    : [T, number] extends [readonly unknown[], Key | T['length' & keyof T]] ? Key
    : T extends readonly unknown[] ? never
    : Key & keyof T
  : Key extends keyof T ? Key
  : Key extends `${infer Index extends number}` ?
    number extends Index ?
      never
    : Spelt<T, Index>
  : never;
