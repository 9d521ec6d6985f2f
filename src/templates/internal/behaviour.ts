import type { Identical } from '../../core/internal/identical.js';
import type { Accepts, ParamsOf, Template } from './constraint.js';
import type { Held, Variable } from './pending.js';
import type { Instantiate } from './slots.js';
import type { Arity, Prefixes } from './tuples.js';

/**
 * `F` as a generic function from its arguments to its result, which the compiler knows how to
 * compare. A template without a body promises nothing. That is said with `any`, which the compiler
 * passes over in an undecided conditional, so a generic template keeps its own variance.
 *
 * Two instances of one declaration are compared with their type parameters erased. So the function
 * is declared twice: the first member of one union fits only the second of another, unless the two
 * templates are identical.
 */
// prettier-ignore
export type Behaviour<F extends Template> =
  Identical<F['type'], unknown> extends true ? any
  : | { exactly: Variable<AsFunction<F>>; gives: AsFunction<F> }
    | { gives: <
          A0 extends Bound<F, 0>, A1 extends Bound<F, 1>, A2 extends Bound<F, 2>, A3 extends Bound<F, 3>,
          A4 extends Bound<F, 4>, A5 extends Bound<F, 5>, A6 extends Bound<F, 6>, A7 extends Bound<F, 7>,
        >(args: [A0, A1, A2, A3, A4, A5, A6, A7]) => Results<F, [A0, A1, A2, A3, A4, A5, A6, A7]> };

// The conditionals here and in `Results` drop the alias, which would be compared by its argument.
// prettier-ignore
type AsFunction<F extends Template> =
  F extends unknown ? <
      A0 extends Bound<F, 0>, A1 extends Bound<F, 1>, A2 extends Bound<F, 2>, A3 extends Bound<F, 3>,
      A4 extends Bound<F, 4>, A5 extends Bound<F, 5>, A6 extends Bound<F, 6>, A7 extends Bound<F, 7>,
    >(args: [A0, A1, A2, A3, A4, A5, A6, A7]) => Results<F, [A0, A1, A2, A3, A4, A5, A6, A7]>
  : never;

type Bound<F extends Template, Index extends number> = BoundIn<Required<ParamsOf<F>>, Index>;

type BoundIn<Params extends readonly unknown[], Index extends number> =
  Params extends unknown ?
    `${Index}` extends keyof Params ? Params[Index]
    : number extends Params['length'] ? Params[number]
    : never
  : never;

// One for each number of arguments.
type Results<F extends Template, Arguments extends unknown[]> =
  F extends unknown ?
    {
      0: Result<F, Arguments, 0>;
      1: Result<F, Arguments, 1>;
      2: Result<F, Arguments, 2>;
      3: Result<F, Arguments, 3>;
      4: Result<F, Arguments, 4>;
      5: Result<F, Arguments, 5>;
      6: Result<F, Arguments, 6>;
      7: Result<F, Arguments, 7>;
      8: Result<F, Arguments, 8>;
      // The compiler takes an undecided `Awaited<T>` for a `T`, and `Required<T>` for never null.
      awkward: [F['accepts']] extends [Accepts<[unknown]>] ?
        Instantiate<F, [Promise<Variable<0>> | null]>
      : any;
    }
  : any;

// The arguments are held, because a recursive body need not end once they are erased to `any`.
type Result<F extends Template, Arguments extends unknown[], Count extends Arity> =
  [F['accepts']] extends [Accepts<Prefixes<never[]>[Count]>] ?
    Instantiate<F, Prefixes<{ [Index in keyof Arguments]: Held<Arguments[Index]> }>[Count]>
  : any;
