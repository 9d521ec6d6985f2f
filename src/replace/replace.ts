import type { InferenceSite } from '../core/internal/inference.js';
import type { IsUndecided, OnceKnown } from '../core/internal/undecided.js';
import type { Constant } from '../templates/compose.js';
import type { Exactly, Rule } from './internal/rule.js';
import type { Substitute } from './internal/substitution/substitute.js';

/**
 * Changes one type into another wherever it occurs inside `T`, also in the signatures of methods.
 * It looks through unions, objects, arrays, tuples, functions and registered generics. A part that
 * holds no `From` stays as it is, and keeps its name.
 *
 * Only exactly `From` is replaced, and not its subtypes. To change data only, with its subtypes,
 * use {@link Deep.Replace}. Some types are left whole, even if they hold a `From`: those in
 * {@link OpaqueRegistry}, the standard members of blobs and streams, and unregistered classes with
 * private members.
 *
 * C++: `replace_type`.
 *
 * @typeParam T - The type to rewrite.
 * @typeParam From - The type to look for.
 * @typeParam To - The type to put in its place.
 * @throws `this collection cannot be rewritten`, in the place of an unregistered collection or
 *   stream that holds the old type.
 * @throws `a generic or overloaded method cannot be rewritten`, in the place of such a method, if
 *   it would keep the old type.
 * @throws `the template does not accept these arguments`, if the new type breaks a constraint of a
 *   registered generic.
 * @throws `this type contains itself, or nests generics over 8 deep`, in the place of a recursive
 *   alias that cannot be followed.
 * @example
 * interface Post { at: Date; edits: Map<string, Date | null> }
 * type Stored = Replace<Post, Date, string>;
 * //=> { at: string; edits: Map<string, string | null> }
 */
export type Replace<T, From, To> =
  // It stays undecided under this name for as long as the search does, so that it can be emitted.
  Replaced<T, From, Decided<To, From>> extends unknown ?
    IsUndecided<To, From> extends true ?
      Replaced<T, From, To>
    : OnceKnown<Replaced<T, From, To>>
  : // Never taken, but generic code reads it. `Uninferred` would not do: a call also infers from the
    // elements of an array that is its constraint.
    NoInfer<Replaced<T, From, To>> | InferenceSite<T, T>;

// A `To` that is a type parameter must not hold the result up: `Replace<Date, Date, U>` is `U`.
type Decided<To, From> = IsUndecided<To, From> extends true ? 0 : To;

// A rule reads the registry. Waiting for `T` lets a registered template use `Replace` in its body.
type Replaced<T, From, To> =
  T | From extends unknown ? Substitute<T, Rule<Exactly<From>>, Constant<To>> : never;
