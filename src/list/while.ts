import type { Proof } from '../constraints/internal/proof.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { Template } from '../templates/internal/constraint.js';
import type { Cut } from './internal/cut.js';
import type { FirstWhere, NotFound } from './internal/first.js';

/**
 * The elements at the start of a list, up to the first one for which a predicate does not hold.
 * Labels are kept.
 *
 * C++: `views::take_while`.
 *
 * @typeParam L - The list: a tuple without optional or rest elements.
 * @typeParam P - A predicate: a template that gives `true` or `false` for one element.
 * @throws `the list has no fixed length`, for an array, or a tuple with an optional or rest
 *   element.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Words = List.TakeWhile<['git', 5, 'x'], ConvertibleTo<string>>;
 * //=> ['git']
 */
export type TakeWhile<L extends readonly unknown[], P extends Template<[L[number]]>> =
  CutAtFailure<L, P, 'take'> extends unknown ?
    Bounded<CutAtFailure<L, P, 'take'>, (L[number] & Proof<P>)[]>
  : never;

/**
 * The rest of a list, from the first element for which a predicate does not hold. Labels are kept.
 *
 * C++: `views::drop_while`.
 *
 * @typeParam L - The list: a tuple without optional or rest elements.
 * @typeParam P - A predicate: a template that gives `true` or `false` for one element.
 * @throws `the list has no fixed length`, for an array, or a tuple with an optional or rest
 *   element.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Others = List.DropWhile<['git', 5, 'x'], ConvertibleTo<string>>;
 * //=> [5, 'x']
 */
export type DropWhile<L extends readonly unknown[], P extends Template<[L[number]]>> =
  CutAtFailure<L, P, 'drop'> extends unknown ? Bounded<CutAtFailure<L, P, 'drop'>, L[number][]>
  : never;

type CutAtFailure<L extends readonly unknown[], P extends Template, Side extends 'take' | 'drop'> =
  L extends unknown ?
    FirstWhere<L, P, false> extends `${infer Index extends number}` ? Cut<L, Index, Side>
    : FirstWhere<L, P, false> extends NotFound ? Cut<L, L['length'], Side>
    : FirstWhere<L, P, false>
  : never;
