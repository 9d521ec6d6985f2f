import type { InferenceSite } from '../core/internal/inference.js';
import type { OnceDecided } from '../core/internal/undecided.js';
import type { TryApply } from '../templates/apply.js';
import type { Constant } from '../templates/compose.js';
import type { Template } from '../templates/internal/constraint.js';
import type { Rule } from './internal/rule.js';
import type { Substitute } from './internal/substitution/substitute.js';

/**
 * `T` with `F` applied to every part that satisfies `P`, at any depth. Each member of a union is
 * tried; `any` and `never` are not. What `F` gives is not searched again. C++: `mp_transform_if`.
 *
 * @example
 * interface Order { total: bigint | null; lines: { at: Date }[] }
 * type Sent = ReplaceIf<Order, ConvertibleTo<Date | bigint>, Constant<string>>;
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
