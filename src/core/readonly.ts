import type { IsNever } from './classification.js';
import type { CompileError } from './compile-error.js';
import type { Identical } from './internal/identical.js';
import type { Callable, Primitive } from './internal/primitive.js';
import type { If } from './logic.js';

/**
 * The read-only form of an array, a tuple, a `Map`, a `Set` or an object, one level deep.
 * C++: `add_const`.
 *
 * @example
 * type Index = AddReadonly<Map<string, number[]>>; //=> ReadonlyMap<string, number[]>
 */
export type AddReadonly<T> =
  T extends Unchanging ? T
  : T extends readonly unknown[] ?
    [ExtraKeys<T, unknown[]>] extends [never] ?
      { readonly [Index in keyof T]: T[Index] }
    : Keeping<readonly T[number][], Readonly<T>, ExtraKeys<T, unknown[]> | (keyof T & Position)>
  : T extends Map<infer Key, infer Value> ?
    Keeping<ReadonlyMap<Key, Value>, Readonly<T>, ExtraKeys<T, Map<Key, Value>>>
  : T extends Set<infer Value> ? Keeping<ReadonlySet<Value>, Readonly<T>, ExtraKeys<T, Set<Value>>>
  : IsReadonlyCollection<T> extends true ? T
  : T extends object ? { readonly [Key in keyof T]: T[Key] }
  : T;

/**
 * The mutable form of a read-only array, tuple, `Map`, `Set` or object, one level deep.
 * C++: `remove_const`.
 *
 * @example
 * type Point = RemoveReadonly<readonly [number, number]>; //=> [number, number]
 */
export type RemoveReadonly<T> =
  T extends Unchanging | unknown[] | Map<any, any> | Set<any> ? T
  : IsReadonlyCollection<T> extends true ?
    T extends ReadonlyMap<infer Key, infer Value> ? Map<Key, Value>
    : T extends ReadonlySet<infer Value> ? Set<Value>
    : never
  : T extends object ? { -readonly [Key in keyof T]: T[Key] }
  : T;

/**
 * `AddReadonly<T>` if the condition is `true`, else `T`. C++: `conditional_const`.
 *
 * @example
 * type View = ReadonlyIf<true, number[]>; //=> readonly number[]
 */
export type ReadonlyIf<Condition extends boolean, T> = If<Condition, AddReadonly<T>, T>;

/**
 * Whether no member of `T` can be written to, one level deep. A primitive cannot; `any` can.
 * C++: `is_const`.
 *
 * @example
 * type Frozen = IsReadonly<ReadonlySet<Date>>; //=> true
 * type Partly = IsReadonly<{ readonly id: 1; name: string }>; //=> false
 */
export type IsReadonly<T> = false extends EachIsReadonly<T> ? false : true;

type EachIsReadonly<T> =
  T extends unknown[] | Map<any, any> | Set<any> ? false
  : T extends Primitive ? true
  : T extends readonly unknown[] ? AreReadonly<T, ExtraKeys<T, readonly unknown[]>>
  : T extends ReadonlyMap<any, any> ? AreReadonly<T, ExtraKeys<T, ReadonlyMap<any, any>>>
  : T extends ReadonlySet<any> ? AreReadonly<T, ExtraKeys<T, ReadonlySet<any>>>
  : AreReadonly<T, keyof T>;

type AreReadonly<T, Keys extends keyof T> = Identical<Pick<T, Keys>, Readonly<Pick<T, Keys>>>;

// A mapped type would strip a brand or a call signature.
type Unchanging = Primitive | Callable | CompileError;

type Position = `${number}`;

// Exactly a `ReadonlyMap` or a `ReadonlySet`: a persistent collection is assignable to one too.
type IsReadonlyCollection<T> =
  T extends ReadonlyMap<any, any> ? IsNever<ExtraKeys<T, ReadonlyMap<any, any>>>
  : T extends ReadonlySet<any> ? IsNever<ExtraKeys<T, ReadonlySet<any>>>
  : false;

type ExtraKeys<T, Base> = Exclude<keyof T, keyof Base | Position>;

// A subclass loses its base's mutating methods and keeps the members that it added.
type Keeping<Base, Members, Keys extends keyof Members> =
  [Keys] extends [never] ? Base : Base & { [Key in Keys]: Members[Key] };
