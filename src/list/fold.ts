import type { CompileError, ErrorsIn, IsCompileError } from '../core/compile-error.js';
import type { InvariantIn } from '../core/internal/variance.js';
import type { TryApply } from '../templates/apply.js';
import type { ParamsOf, Template } from '../templates/internal/constraint.js';
import type { InstantiateTwo } from '../templates/internal/slots.js';
import type { Progress, Scan, Visitor } from './internal/scan.js';
import type { Indexed, Indices, IsWalkable, NotWalkable } from './internal/shape.js';

/**
 * Combines the elements into one type, as `reduce` does for an array. If one step gives an error,
 * that error is the result.
 *
 * C++: `mp_fold`.
 *
 * @typeParam L - The list: a tuple without optional or rest elements.
 * @typeParam Initial - The result before the first element.
 * @typeParam F - A template of two arguments: the result so far, and the next element.
 * @throws `the template does not accept these arguments`, if the result of one step does not fit
 *   the next.
 * @throws `the list has no fixed length`, for an array, or a tuple with an optional or rest
 *   element.
 * @throws `the list has more than 9000 elements`.
 * @example
 * interface Join extends Template<[string, string]> {
 *   type: `${this[0]}/${this[1]}`;
 * }
 * type Path = List.Fold<['usr', 'bin'], '', Join>; //=> '/usr/bin'
 */
export type Fold<L extends readonly unknown[], Initial, F extends Template<[Initial, L[number]]>> =
  Folded<L, Initial, F> extends infer Result ? Result : never;

type Folded<L extends readonly unknown[], Initial, F extends Template> =
  L extends unknown ?
    IsWalkable<L> extends true ?
      InvariantIn<F, FoldUnchecked<L, Initial, F>>
    : NotWalkable<L>
  : never;

/** `Fold` for a list that is known to be walkable. */
export type FoldUnchecked<L extends Indexed, Initial, F extends Template, Keys = Indices<L>> = Scan<
  Keys,
  FoldBlock<L, Keys, F, ParamsOf<F>[0]>,
  Initial
>;

interface FoldBlock<L extends Indexed, Keys, F extends Template, Bound> extends Visitor {
  readonly type: Finish<Ten<L, Keys, F, Bound, this[1], this[0]>>;
}

type Finish<SoFar> = Progress<SoFar, IsCompileError<SoFar>>;

// Written out, because a loop over the digits costs twice as much.
// prettier-ignore
type Ten<L extends Indexed, Keys, F extends Template, Bound, Prefix extends string, SoFar> =
  Step<L, Keys, F, Bound, `${Prefix}9`,
  Step<L, Keys, F, Bound, `${Prefix}8`,
  Step<L, Keys, F, Bound, `${Prefix}7`,
  Step<L, Keys, F, Bound, `${Prefix}6`,
  Step<L, Keys, F, Bound, `${Prefix}5`,
  Step<L, Keys, F, Bound, `${Prefix}4`,
  Step<L, Keys, F, Bound, `${Prefix}3`,
  Step<L, Keys, F, Bound, `${Prefix}2`,
  Step<L, Keys, F, Bound, `${Prefix}1`,
  Step<L, Keys, F, Bound, `${Prefix}0`, SoFar>>>>>>>>>>;

// Two cheap tests pass nearly every step; `Careful` gives the exact answer for the rest.
type Step<L extends Indexed, Keys, F extends Template, Bound, Index extends string, SoFar> =
  `${Index}` extends Keys ?
    AnyError extends SoFar ? Careful<F, SoFar, L[Index]>
    : NoInfer<SoFar> extends Bound ? InstantiateTwo<F, SoFar, L[Index]>
    : Careful<F, SoFar, L[Index]>
  : SoFar;

// Assignable to every error, and so to every union that holds one.
type AnyError = CompileError<never, never>;

type Careful<F extends Template, SoFar, Element> =
  IsCompileError<SoFar> extends true ? ErrorsIn<SoFar> : TryApply<F, [SoFar, Element]>;
