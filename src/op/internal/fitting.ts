import type { CompileError } from '../../core/compile-error.js';
import type { OnceDecided } from '../../core/internal/undecided.js';
import type { ParamsOf, Template } from '../../templates/internal/constraint.js';

export type FirstParam<F extends Template> = ParamsOf<F>[0];

/** The lists that `F` may take the elements of. `undefined` admits optional ones. */
export type ListFor<F extends Template> = readonly (FirstParam<F> | undefined)[];

/** For a subject that a template's `Params` could not rule out, and that `F` does not take. */
export type Misfit<F, Arguments extends unknown[]> = OnceDecided<
  Arguments[number],
  EachMisfit<F, Arguments>
>;

type EachMisfit<F, Arguments> =
  F extends unknown ?
    CompileError<
      'the template does not accept these arguments: match the number and the constraints of its parameters',
      [template: F, arguments: Arguments]
    >
  : never;
