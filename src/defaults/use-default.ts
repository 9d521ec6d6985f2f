import type { Uninferred } from '../core/internal/inference.js';

/**
 * An argument that asks for the parameter's default. An argument that `Apply` was not given is
 * `UseDefault` too. C++: `boost::use_default`.
 *
 * @example
 * type Ids = WithDefaults<[UseDefault, Date], [string, number]>; //=> [string, Date]
 */
export interface UseDefault {
  readonly '~metakind/use-default': true;
}

/**
 * `Fallback` if `T` is {@link UseDefault}, else `T`. `any`, `never`, `unknown` and `undefined` are
 * real arguments.
 *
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
