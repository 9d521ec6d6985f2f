import type { Uninferred } from '../core/internal/inference.js';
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
  // It stays undecided under this name for as long as its result does, so it can be emitted.
  Replaced<T, From, To> extends unknown ? Uninferred<Replaced<T, From, To>> : never;

// A rule reads the registry. Waiting for `T` lets a registered template use `Replace` in its body.
type Replaced<T, From, To> =
  T | From extends unknown ? Substitute<T, Rule<Exactly<From>>, Constant<To>> : never;
