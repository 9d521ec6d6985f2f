import type { CompileError, ErrorsIn, IsCompileError } from '../core/compile-error.js';
import type { TryApply } from '../templates/apply.js';
import type { InstantiateTwo } from '../templates/internal/slots.js';
import type { ParamsOf, Template } from '../templates/template.js';
import type { Progress, Scan, Visitor } from './internal/scan.js';
import type { Indexed, Indices, IsWalkable, NotWalkable } from './internal/shape.js';

/**
 * `F` applied to the result so far and each element in turn, starting from `Initial`. An error from
 * one step is the result. C++: `mp_fold`.
 *
 * @example
 * interface Join extends Template<[string, string]> { type: `${this[0]}/${this[1]}` }
 * type Path = List.Fold<['usr', 'bin'], '', Join>; //=> '/usr/bin'
 */
export type Fold<L extends readonly unknown[], Initial, F extends Template<[Initial, L[number]]>> =
  L extends unknown ?
    IsWalkable<L> extends true ?
      FoldUnchecked<L, Initial, F>
    : NotWalkable<L>
  : never;

/** `Fold` for a list that is known to be walkable. */
export type FoldUnchecked<L extends Indexed, Initial, F extends Template, Keys = Indices<L>> = Scan<
  Keys,
  FoldBlock<L, Keys, F, ParamsOf<F>[0]>,
  Initial
>;

interface FoldBlock<L extends Indexed, Keys, F extends Template, Bound> extends Visitor {
  readonly type: Finish<Steps<L, Keys, F, Bound, this[1], '0', this[0]>>;
}

type Finish<SoFar> = Progress<SoFar, IsCompileError<SoFar>>;

type Steps<L extends Indexed, Keys, F extends Template, Bound, Prefix extends string, Units extends string, SoFar> =
  `${Prefix}${Units}` extends Keys ?
    Steps<L, Keys, F, Bound, Prefix, NextUnits[Units], Step<F, Bound, SoFar, L[`${Prefix}${Units}`]>>
  : SoFar;

type Step<F extends Template, Bound, SoFar, Element> =
  CompileError<never, never> extends SoFar ? Careful<F, SoFar, Element>
  : [SoFar] extends [Bound] ? InstantiateTwo<F, SoFar, Element>
  : Careful<F, SoFar, Element>;

type Careful<F extends Template, SoFar, Element> =
  IsCompileError<SoFar> extends true ? ErrorsIn<SoFar> : TryApply<F, [SoFar, Element]>;

interface NextUnits {
  [units: string]: string;
  0: '1'; 1: '2'; 2: '3'; 3: '4'; 4: '5'; 5: '6'; 6: '7'; 7: '8'; 8: '9'; 9: 'end';
}
