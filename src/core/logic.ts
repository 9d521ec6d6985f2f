import type { IsFixed } from './internal/plain.js';
import type { Truth } from './internal/truth.js';

/**
 * Picks one of two types by a condition. It gives `Then` for `true`, and `Else` for `false` or
 * `never`. For `boolean` or `any` the answer is not known, so it gives the union of both.
 *
 * C++: `conditional_t`.
 *
 * @typeParam Condition - `true`, `false` or `boolean`.
 * @typeParam Then - The result if the condition is `true`.
 * @typeParam Else - The result if the condition is `false`.
 * @example
 * type Id = If<IsSame<1, 1>, bigint, string>; //=> bigint
 */
export type If<Condition extends boolean, Then, Else> =
  [Condition] extends [never] ? Else
  : Condition extends true ? Then
  : Else;

/**
 * The opposite of a condition. `boolean` means "not known", and stays `boolean`.
 *
 * C++: `negation`.
 *
 * @typeParam Condition - `true`, `false` or `boolean`.
 * @example
 * type Known = Not<IsUnknown<string>>; //=> true
 */
export type Not<Condition extends boolean> = If<Condition, false, true>;

/**
 * Tells whether all the conditions hold. It gives `false` if one of them is `false`, and `true` if
 * all are `true`. Otherwise the answer is not known, and it gives `boolean`.
 *
 * An optional or rest element may be absent, so it never decides the result.
 *
 * C++: `conjunction`.
 *
 * @typeParam Conditions - A tuple of `true`, `false` or `boolean`.
 * @example
 * type Both = And<[true, IsTuple<[1]>]>; //=> true
 * type Unsure = And<[true, boolean]>; //=> boolean
 */
export type And<Conditions extends readonly (boolean | undefined)[]> =
  Decide<Conditions, false> extends unknown ? Decide<Conditions, false> : never;

/**
 * Tells whether one of the conditions holds. It gives `true` if one of them is `true`, and `false`
 * if all are `false`. Otherwise the answer is not known, and it gives `boolean`.
 *
 * An optional or rest element may be absent, so it never decides the result.
 *
 * C++: `disjunction`.
 *
 * @typeParam Conditions - A tuple of `true`, `false` or `boolean`.
 * @example
 * type Either = Or<[IsAny<1>, IsNever<never>]>; //=> true
 */
export type Or<Conditions extends readonly (boolean | undefined)[]> =
  Decide<Conditions, true> extends unknown ? Decide<Conditions, true> : never;

type Decide<Conditions extends readonly unknown[], Decisive extends boolean> =
  Conditions extends unknown ?
    unknown extends Conditions ? boolean
    : unknown extends Verdicts<Conditions, Decisive> ? Decisive
    : 'unsure' extends Verdicts<Conditions, Decisive> ? boolean
    : Not<Decisive>
  : never;

type Verdicts<Conditions extends readonly unknown[], Decisive> =
  IsFixed<Conditions> extends true ?
    EachVerdict<Conditions, keyof Conditions & `${number}`, Decisive>
  : OfOpenList<Conditions, Decisive>;

type EachVerdict<Conditions, Index extends keyof Conditions, Decisive> =
  Index extends unknown ? Verdict<Conditions[Index], Decisive> : never;

// A decisive condition gives `any`, which swallows even the verdicts that are still undecided.
type Verdict<Condition, Decisive> =
  Truth<Condition> extends Decisive ? any : UnsureIfPossible<Condition, Decisive>;

// A condition that may be absent decides nothing.
type OfOpenList<Conditions extends readonly unknown[], Decisive, SoFar = never> =
  Conditions extends readonly [infer First, ...infer Rest] ?
    OfOpenList<Rest, Decisive, SoFar | Verdict<First, Decisive>>
  : Conditions extends readonly [...infer Earlier, infer Last] ?
    OfOpenList<Earlier, Decisive, SoFar | Verdict<Last, Decisive>>
  : SoFar | UnsureIfPossible<Required<Conditions>[number], Decisive>;

type UnsureIfPossible<Condition, Decisive> = Decisive extends Truth<Condition> ? 'unsure' : never;
