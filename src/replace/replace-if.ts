import type { InferenceSite } from '../core/internal/inference.js';
import type { OnceDecided } from '../core/internal/undecided.js';
import type { TryApply } from '../templates/apply.js';
import type { Constant } from '../templates/compose.js';
import type { Template } from '../templates/internal/constraint.js';
import type { Rule } from './internal/rule.js';
import type { Substitute } from './internal/substitution/substitute.js';

/**
 * Changes every part of `T` that passes a test, at any depth. The new type may depend on the old
 * one. It looks in the same places as {@link Replace}.
 *
 * Each member of a union is tested by itself. `any` and `never` are not tested. A part that has
 * been replaced is not searched again.
 *
 * C++: `mp_transform_if`.
 *
 * @typeParam T - The type to rewrite.
 * @typeParam P - A predicate: a template that gives `true` for a part to replace.
 * @typeParam F - A template that gives the new type for such a part.
 * @throws The errors of {@link Replace}.
 * @throws `the template does not accept these arguments`, if `F` cannot take a part that passed the
 *   test.
 * @example
 * interface Order { total: bigint | null; lines: { at: Date }[] }
 * type IsRich = ConvertibleTo<Date | bigint>;
 * type Stored = ReplaceIf<Order, IsRich, Constant<string>>;
 * //=> { total: string | null; lines: { at: string }[] }
 */
export type ReplaceIf<T, P extends Template<[never]>, F extends Template<[never]>> =
  // The branches are those of `Replace`, for the same reasons.
  Searched<T, P> extends unknown ? OnceDecided<Searched<T, P>, ReplacedIf<T, P, F>>
  : NoInfer<ReplacedIf<T, P, F>> | InferenceSite<T, T>;

// Undecided for as long as the search is. `F` may give a type parameter, so it is left out.
type Searched<T, P> = ReplacedIf<T, P, Constant<0>>;

type ReplacedIf<T, P, F> =
  T | P extends unknown ? Substitute<T, Rule<Satisfying<P>>, CheckingArgument<F>> : never;

interface Satisfying<in out P> {
  test: P;
  whole: false;
  hidden: false;
}

// Nothing says that what satisfies `P` fits the parameter of `F`.
interface CheckingArgument<in out F> extends Template<[unknown]> {
  readonly type: TryApply<F, [this[0]]>;
}
