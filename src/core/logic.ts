import type { Truth } from './internal/truth.js';

/**
 * `Then` if the condition is `true`, `Else` if it is `false` or `never`, and both if it is
 * `boolean` or `any`. C++: `conditional_t`.
 *
 * @example
 * type Id = If<IsSame<1, 1>, bigint, string>; //=> bigint
 */
export type If<Condition extends boolean, Then, Else> =
  [Condition] extends [never] ? Else
  : Condition extends true ? Then
  : Else;

/**
 * The opposite of a condition. `boolean` stays `boolean`. C++: `negation`.
 *
 * @example
 * type Known = Not<IsUnknown<string>>; //=> true
 */
export type Not<Condition extends boolean> = If<Condition, false, true>;

/**
 * `false` if one condition is, `true` if all are, and otherwise `boolean`. C++: `conjunction`.
 *
 * @example
 * type Both = And<[true, IsTuple<[1]>]>; //=> true
 * type Unsure = And<[true, boolean]>; //=> boolean
 */
export type And<Conditions extends readonly (boolean | undefined)[]> =
  Decide<Conditions, false> extends unknown ? Decide<Conditions, false> : never;

/**
 * `true` if one condition is, `false` if all are, and otherwise `boolean`. C++: `disjunction`.
 *
 * @example
 * type Either = Or<[IsAny<1>, IsNever<never>]>; //=> true
 */
export type Or<Conditions extends readonly (boolean | undefined)[]> =
  Decide<Conditions, true> extends unknown ? Decide<Conditions, true> : never;

type Decide<Conditions extends readonly unknown[], Decisive extends boolean> =
  Conditions extends unknown ?
    Verdicts<Conditions, Decisive> extends 'decisive' ? Decisive
    : Verdicts<Conditions, Decisive> extends 'clear' ? Not<Decisive>
    : boolean
  : never;

// Stops at the first decisive condition, so a later one may still be undecided. One that may be
// absent decides nothing.
type Verdicts<Conditions extends readonly unknown[], Decisive, SoFar = 'clear'> =
  Conditions extends readonly [infer First, ...infer Rest] ?
    Truth<First> extends Decisive ?
      'decisive'
    : Verdicts<Rest, Decisive, SoFar | UnsureIfPossible<First, Decisive>>
  : Conditions extends readonly [] ? SoFar
  : SoFar | UnsureIfPossible<Required<Conditions>[number], Decisive>;

type UnsureIfPossible<Condition, Decisive> = Decisive extends Truth<Condition> ? 'unsure' : never;
