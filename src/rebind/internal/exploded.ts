import type { IsTuple } from '../../core/classification.js';
import type { Identical } from '../../core/internal/identical.js';
import type { Instantiate } from '../../templates/internal/slots.js';
import type { Arity, Prefixes } from '../../templates/internal/tuples.js';
import type { ParamsOf, Template } from '../../templates/internal/constraint.js';

/** A template, and the arguments with which it gives some type. */
export interface Exploded<F = Template, Arguments = unknown[]> {
  template: F;
  args: Arguments;
}

/** The arguments of each member of `Found`. An error stays as it is. */
export type ArgumentsOf<Found> = Found extends Exploded ? Found['args'] : Found;

/** An {@link Exploded} for each template in `F` of which the whole of `T` is exactly an instance. */
export type ExplodedBy<T, F> =
  F extends Template ? ExplodedAt<T, F, MostArguments<ParamsOf<F>>> : never;

type MostArguments<Params extends readonly unknown[]> = Required<Params>['length'];

// Both patterns infer the arguments and then pass through `object`, which spares a structural
// comparison that is ruinous for heavy types. `[T]` keeps the name of a union alias to infer from;
// the bare `T` keeps the conditional undecided until `T` is known.
type ExplodedAt<T, F extends Template, Length> =
  Length extends Arity ?
    [T, [T]] extends (
      [
        unknown,
        (
          | [
              Instantiate<
                F,
                Prefixes<
                  [infer A0, infer A1, infer A2, infer A3, infer A4, infer A5, infer A6, infer A7]
                >[Length]
              >,
            ]
          | object
        ),
      ]
    ) ?
      Confirmed<T, F, Prefixes<[A0, A1, A2, A3, A4, A5, A6, A7]>[Length]>
    : never
  : number extends Length ?
    [T, [T]] extends [unknown, [Instantiate<F, infer Rest extends unknown[]>] | object] ?
      // A plain array is no list of arguments: `string[]` is not a tuple.
      IsTuple<Rest> extends true ?
        Confirmed<T, F, Rest>
      : never
    : never
  : never;

// Identity alone takes `[...1[], 2]` for `(1 | 2)[]`. `IsSame` would begin with a structural
// comparison, and would not be decided for `Set<T>`.
type Confirmed<
  T,
  F extends Template,
  Arguments extends unknown[],
  Instance = Instantiate<F, Arguments>,
> =
  Identical<Instance, T> extends true ?
    Instance extends T ?
      Exploded<F, Arguments>
    : never
  : never;
