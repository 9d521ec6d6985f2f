import type { Uninferred } from '../core/internal/inference.js';

/**
 * A marker that asks for a parameter's default. Pass it to skip one argument and still give a later
 * one. Inside a template, an argument that was not given is `UseDefault` too.
 *
 * C++: `boost::use_default`.
 *
 * @example
 * type Ids = WithDefaults<[UseDefault, Date], [string, number]>;
 * //=> [string, Date]
 */
export interface UseDefault {
  readonly '~metakind/use-default': true;
}

/**
 * Gives `Fallback` if `T` is the marker {@link UseDefault}, and otherwise `T`. Use it in a template
 * to give a parameter a default. `any`, `never`, `unknown` and `undefined` count as real arguments.
 *
 * @typeParam T - The argument.
 * @typeParam Fallback - The default.
 * @example
 * type Skipped = Default<UseDefault, string>; //=> string
 * type Given = Default<undefined, string>; //=> undefined
 */
export type Default<T, Fallback> =
  T extends UseDefault ?
    // Without `strictNullChecks`, `undefined` passes the test above.
    UseDefault extends T ?
      // The index hides `Fallback` from inference, so `Explode` reads each argument from its own
      // position only. `NoInfer` would stay in the result.
      [Fallback][T extends unknown ? 0 : never]
    : Uninferred<T>
  : T;
