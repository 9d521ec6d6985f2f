import type { Passes } from '../constraints/internal/holds.js';
import type { IsAny } from '../core/classification.js';
import type { CompileError, ErrorsIn, IsCompileError } from '../core/compile-error.js';
import type { AddedKeys, Plain } from '../core/internal/plain.js';
import type { Present } from '../core/internal/present.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { InvariantIn } from '../core/internal/variance.js';
import type { Not } from '../core/logic.js';
import type { Template } from '../templates/internal/constraint.js';
import type { AsObject, Values } from './internal/values.js';

/**
 * Keeps the members of an object type for whose types a predicate holds. `readonly` and `?` are
 * kept.
 *
 * @typeParam T - An object type. The members of a tuple or an array are its elements.
 * @typeParam P - A predicate: a template that gives `true` or `false` for the type of one member.
 * @example
 * interface User { id: number; name: string }
 * type Texts = Members.Filter<User, ConvertibleTo<string>>;
 * //=> { name: string }
 */
export type Filter<T extends object, P extends Template<[Values<T>]>> =
  Where<T, P, true> extends unknown ? Bounded<Where<T, P, true>, Partial<T>> : never;

/**
 * The names of the members for whose types a predicate holds, as a union. For a union of object
 * types, it gives the names that pass in every one of them.
 *
 * @typeParam T - An object type. The members of a tuple or an array are its elements.
 * @typeParam P - A predicate: a template that gives `true` or `false` for the type of one member.
 * @example
 * interface Post { id: number; tags: string[] }
 * type Sortable = Members.Keys<Post, ConvertibleTo<number>>; //=> 'id'
 */
export type Keys<T extends object, P extends Template<[Values<T>]>> =
  KeysWhere<T, P> extends unknown ? Bounded<KeysWhere<T, P>, keyof T> : never;

/**
 * Tells whether a predicate holds for the type of at least one member. It gives `boolean` for
 * `any`.
 *
 * @typeParam T - An object type. The members of a tuple or an array are its elements.
 * @typeParam P - A predicate: a template that gives `true` or `false` for the type of one member.
 * @example
 * interface User { id: number; name: string }
 * type HasText = Members.Any<User, ConvertibleTo<string>>; //=> true
 */
export type Any<T extends object, P extends Template<[Values<T>]>> =
  Exists<T, P, true> extends unknown ? Bounded<Exists<T, P, true>, boolean> : never;

/**
 * Tells whether a predicate holds for the type of every member. It gives `boolean` for `any`.
 *
 * @typeParam T - An object type. The members of a tuple or an array are its elements.
 * @typeParam P - A predicate: a template that gives `true` or `false` for the type of one member.
 * @example
 * interface Post { id: number; tags: string[] }
 * type Flat = Members.All<Post, ConvertibleTo<number | string>>; //=> false
 */
export type All<T extends object, P extends Template<[Values<T>]>> =
  Exists<T, P, false> extends unknown ? Bounded<Exists<T, P, false>, boolean> : never;

type Where<T, P extends Template, Wanted> =
  IsAny<T> extends true ? any
  : T extends CompileError ? T
  : Kept<AsObject<T>, P, Wanted>;

type Kept<T, P extends Template, Wanted> = InvariantIn<
  P,
  { [Key in keyof T as Passes<Present<T, Key>, P> extends Wanted ? Key : never]: T[Key] }
>;

type KeysWhere<T, P extends Template> =
  IsCompileError<T> extends true ? ErrorsIn<T> : keyof Where<T, P, true>;

// The conditional keeps the compiler from working this out over the keys of an array on every import.
type Added<T> = T extends unknown ? Pick<T, AddedKeys<T>> : never;

// It gives `Wanted` if `P` does for some member, and otherwise its opposite.
type Exists<T, P extends Template, Wanted extends boolean> =
  IsAny<T> extends true ? boolean
  : T extends CompileError ? T
  : T extends readonly unknown[] ?
    Wanted extends Verdicts<Plain<T>, P> ?
      Wanted
    : Exists<Added<T>, P, Wanted>
  : [keyof Where<T, P, Wanted>] extends [never] ? Not<Wanted>
  : Wanted;

// Under `number` an open tuple has the union of all its elements. Here each is asked by itself.
type Verdicts<L, P extends Template> = InvariantIn<
  P,
  { [Index in keyof L]-?: Passes<Present<L, Index>, P> }[number & keyof L]
>;
