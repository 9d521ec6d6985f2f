import type { CompileError, IsCompileError } from './compile-error.js';
import type { OnceDecided } from './internal/undecided.js';
import type { Call } from './internal/resolve.js';

/**
 * Tells whether `T` has a member named `Key`. An optional member counts, and so does an index
 * signature that covers the key. What every object inherits, such as `toString`, does not count. A
 * union passes only if each type in it does.
 *
 * C++: the detection idiom.
 *
 * @typeParam T - The type to look in.
 * @typeParam Key - The name of the member.
 * @example
 * type Sized = HasMember<Set<1> | Map<1, 2>, 'size'>; //=> true
 */
export type HasMember<T, Key extends PropertyKey> =
  [Key] extends [keyof T & (string | symbol)] ? true
  : false extends EachHas<T, Key> ? false
  : true;

/**
 * The type of the member `Key` of `T`. Unlike `T[Key]`, it can be written for a `T` that may lack
 * the member.
 *
 * C++: `typename T::key`, `detected_or`.
 *
 * @typeParam T - The type to look in.
 * @typeParam Key - The name of the member.
 * @typeParam Fallback - The result if `T` has no such member. Without it, the result is then an
 *   error.
 * @throws `the type has no member '…'`, if the member is missing and there is no fallback.
 * @throws `the type has no such member`, the same for a key that is a symbol.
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
 * Tells whether `T` has a method named `Key`. An optional method does not count. A union passes
 * only if each type in it does.
 *
 * C++: `can_apply`.
 *
 * @typeParam T - The type to look in.
 * @typeParam Key - The name of the method.
 * @typeParam Args - The types of the arguments that the method must accept, as a tuple. Without it,
 *   any method of that name counts.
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
