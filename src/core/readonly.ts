import type { CompileError } from './compile-error.js';
import type { IdenticalOnceKnown } from './internal/identical.js';
import type { Uninferred } from './internal/inference.js';
import type { NarrowedKeys, WithMembers } from './internal/narrowed.js';
import type { HasPrivateMembers } from './internal/keys.js';
import type { AddedKeys, Plain } from './internal/plain.js';
import type { Callable, Primitive } from './internal/primitive.js';
import type { If } from './logic.js';

/**
 * The read-only form of an array, a tuple, a `Map`, a `Set` or an object. It goes one level deep.
 * Unlike TypeScript's `Readonly`, it turns a `Map` into a `ReadonlyMap`.
 *
 * A primitive or a function stays as it is. A subclass of `Array`, `Map` or `Set` becomes the
 * read-only collection, together with the members that the subclass added.
 *
 * C++: `add_const`.
 *
 * @typeParam T - The type to change. Each member of a union is changed by itself.
 * @example
 * type Index = AddReadonly<Map<string, number[]>>;
 * //=> ReadonlyMap<string, number[]>
 */
export type AddReadonly<T> =
  T extends Unchanging ? Uninferred<T>
  : T extends readonly unknown[] ? Keeping<Frozen<Plain<T>>, Readonly<T>, AddedKeys<T>>
  : T extends Map<infer Key, infer Value> ? AsView<T, ReadonlyMap<Key, Value>, Map<Key, Value>>
  : T extends Set<infer Value> ? AsView<T, ReadonlySet<Value>, Set<Value>>
  : IsView<T> extends true ?
    T extends ReadonlyMap<infer Key, infer Value> ?
      AsView<T, ReadonlyMap<Key, Value>, Map<Key, Value>>
    : T extends ReadonlySet<infer Value> ? AsView<T, ReadonlySet<Value>, Set<Value>>
    : never
  : T extends object ? Frozen<T>
  : T;

/**
 * The writable form of a read-only array, tuple, `Map`, `Set` or object. It goes one level deep.
 *
 * A primitive or a function stays as it is. An instance of a class with private members stays an
 * instance of that class. Before TypeScript 7, its `readonly` fields then stay read-only.
 *
 * C++: `remove_const`.
 *
 * @typeParam T - The type to change. Each member of a union is changed by itself.
 * @example
 * type Point = RemoveReadonly<readonly [number, number]>;
 * //=> [number, number]
 */
export type RemoveReadonly<T> =
  T extends Unchanging ? Uninferred<T>
  : T extends unknown[] ? Unlocked<T, AddedKeys<T>>
  : T extends readonly unknown[] ? Keeping<Thawed<Plain<T>>, Thawed<T>, AddedKeys<T>>
  : T extends Map<any, any> ? Unlocked<T, ExtraKeys<T, Map<any, any>>>
  : T extends Set<any> ? Unlocked<T, ExtraKeys<T, Set<any>>>
  : IsView<T> extends true ?
    T extends ReadonlyMap<infer Key, infer Value> ?
      Keeping<
        Map<Key, Value>,
        Thawed<T>,
        ExtraKeys<T, Map<Key, Value>> | NarrowedKeys<T, ReadonlyMap<Key, Value>>
      >
    : T extends ReadonlySet<infer Value> ?
      Keeping<Set<Value>, Thawed<T>, ExtraKeys<T, Set<Value>> | NarrowedKeys<T, ReadonlySet<Value>>>
    : never
  : T extends object ?
    HasPrivateMembers<T> extends true ?
      Unlocked<T, keyof T>
    : Thawed<T>
  : T;

/**
 * Makes `T` read-only if a condition is `true`, as {@link AddReadonly} does, and otherwise leaves
 * it. Use it to write the writable and the read-only form of a type once.
 *
 * C++: `conditional_const`.
 *
 * @typeParam Condition - `true`, `false` or `boolean`. `boolean` gives the union of both forms.
 * @typeParam T - The type to change.
 * @example
 * type View = ReadonlyIf<true, number[]>; //=> readonly number[]
 */
export type ReadonlyIf<Condition extends boolean, T> = If<Condition, AddReadonly<T>, T>;

/**
 * Tells whether nothing in `T` can be written to. It looks one level deep. It gives `true` for a
 * primitive, and `false` for `any`.
 *
 * C++: `is_const`.
 *
 * @typeParam T - The type to test.
 * @example
 * type Frozen = IsReadonly<ReadonlySet<Date>>; //=> true
 * type Partly = IsReadonly<{ readonly id: 1; name: string }>; //=> false
 */
export type IsReadonly<T> = false extends EachIsReadonly<T> ? false : true;

type EachIsReadonly<T> =
  T extends unknown[] | Map<any, any> | Set<any> ? false
  : T extends Primitive ? true
  : T extends readonly unknown[] ? AreReadonly<T, AddedKeys<T>>
  : T extends ReadonlyMap<any, any> ? AreReadonly<T, ExtraKeys<T, ReadonlyMap<any, any>>>
  : T extends ReadonlySet<any> ? AreReadonly<T, ExtraKeys<T, ReadonlySet<any>>>
  : AreReadonly<T, keyof T>;

type AreReadonly<T, Keys> = IdenticalOnceKnown<T, Only<T, Keys>, Readonly<Only<T, Keys>>>;

// `Pick` would lose a named member beside an index signature.
type Only<T, Keys> = { [Key in keyof T as Key extends Keys ? Key : never]: T[Key] };

// The conditionals keep these names out of the result.
type Frozen<T> = T extends unknown ? { readonly [Key in keyof T]: T[Key] } : never;
type Thawed<T> = T extends unknown ? { -readonly [Key in keyof T]: T[Key] } : never;

// A copy would be no instance of the class. In an intersection, a member is writable if one side is.
type Unlocked<T, Keys> =
  IdenticalOnceKnown<T, Only<T, Keys>, Thawed<Only<T, Keys>>> extends true ? Uninferred<T>
  : Uninferred<T> & Thawed<Only<T, Keys>>;

// A mapped type would strip a brand or a call signature.
type Unchanging = Primitive | Callable | CompileError;

// A persistent collection is assignable to a `ReadonlyMap` or a `ReadonlySet` too.
type IsView<T> =
  'delete' extends keyof T ? false
  : T extends ReadonlyMap<any, any> | ReadonlySet<any> ? true
  : false;

type ExtraKeys<T, Base> = Exclude<keyof T, keyof Base>;

type AsView<T, View, Base> = Keeping<
  View,
  Readonly<T>,
  ExtraKeys<T, Base> | NarrowedKeys<T, Base, keyof View & string>
>;

// A subclass loses its base's mutating methods, and keeps the members that it added or narrowed.
type Keeping<Base, Members, Keys> =
  [Keys] extends [never] ? Base
  : WithMembers<Base, { [Key in keyof Members as Key extends Keys ? Key : never]: Members[Key] }>;
