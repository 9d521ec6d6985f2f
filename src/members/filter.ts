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
 * The members of `T` whose types satisfy `P`.
 *
 * @example
 * type Texts = Members.Filter<{ id: number; name: string }, ConvertibleTo<string>>; //=> { name: string }
 */
export type Filter<T extends object, P extends Template<[Values<T>]>> =
  Where<T, P, true> extends unknown ? Bounded<Where<T, P, true>, Partial<T>> : never;

/**
 * The keys of the members that satisfy `P`; for a union, those that do in each of its objects.
 *
 * @example
 * type Sortable = Members.Keys<{ id: number; tags: string[] }, ConvertibleTo<number>>; //=> 'id'
 */
export type Keys<T extends object, P extends Template<[Values<T>]>> =
  KeysWhere<T, P> extends unknown ? Bounded<KeysWhere<T, P>, keyof T> : never;

/**
 * Whether some member satisfies `P`.
 *
 * @example
 * type HasText = Members.Any<{ id: number; name: string }, ConvertibleTo<string>>; //=> true
 */
export type Any<T extends object, P extends Template<[Values<T>]>> =
  Exists<T, P, true> extends unknown ? Bounded<Exists<T, P, true>, boolean> : never;

/**
 * Whether every member satisfies `P`.
 *
 * @example
 * type Flat = Members.All<{ id: number; tags: string[] }, ConvertibleTo<number | string>>; //=> false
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

// It gives `Wanted` if `P` does for some member, and otherwise its opposite.
type Exists<T, P extends Template, Wanted extends boolean> =
  IsAny<T> extends true ? boolean
  : T extends CompileError ? T
  : T extends readonly unknown[] ?
    Wanted extends Verdicts<Plain<T>, P> ?
      Wanted
    : Exists<Pick<T, AddedKeys<T>>, P, Wanted>
  : [keyof Where<T, P, Wanted>] extends [never] ? Not<Wanted>
  : Wanted;

// Under `number` an open tuple has the union of all its elements. Here each is asked by itself.
type Verdicts<L, P extends Template> = InvariantIn<
  P,
  { [Index in keyof L]-?: Passes<Present<L, Index>, P> }[number & keyof L]
>;
