import type { InferenceSite } from '../core/internal/inference.js';
import type { IsUndecided, OnceKnown } from '../core/internal/undecided.js';
import type { Constant } from '../templates/compose.js';
import type { Exactly, Rule } from './internal/rule.js';
import type { Substitute } from './internal/substitution/substitute.js';

/**
 * `T` with every occurrence of exactly `From` replaced by `To`, through unions, objects, tuples,
 * functions and registered templates. What holds no `From` stays as it is. C++: `replace_type`.
 *
 * @example
 * interface Post { at: Date; edits: Map<string, Date | null> }
 * type Sent = Replace<Post, Date, string>; //=> { at: string; edits: Map<string, string | null> }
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
