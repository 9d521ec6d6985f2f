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
  // Stays undecided, under this name, while `T` or `From` is a type parameter.
  T | From extends unknown ? Substitute<T, Rule<Exactly<From>>, Constant<To>> : never;
