// Until a template is applied, its `type` is made of pending arguments, which fit everything. So the
// compiler would accept nearly any template in the place of any other. It can compare generic
// functions, though, so each template also describes itself as one. `ArrayTemplate` is roughly
// `<A>(args: [A]) => A[]`, and `SetTemplate` is `<A>(args: [A]) => Set<A>`.
import type { Identical } from '../../core/internal/identical.js';
import type { Accepts, ParamsOf, Template } from './constraint.js';
import type { KeptUndecided, Variable } from './pending.js';
import type { Instantiate } from './slots.js';
import type { Arity, Prefixes } from './tuples.js';

/**
 * `F` as a generic function from its arguments to its results. One template is assignable to another
 * only if this is.
 *
 * A template without a body, such as `Template<[unknown]>`, promises nothing, so its behaviour is
 * `any`. With `unknown`, the compiler would measure a wrong variance for a generic template.
 *
 * The function is written twice on purpose. If both sides of a comparison come from one declaration,
 * the compiler replaces their type parameters with `any`, and then most bodies look alike. So the
 * result is a union of two declarations. `exactly` keeps the first member from being assignable to
 * the first member of another template. It must then be assignable to the second, which was declared
 * elsewhere, and that comparison is a real one.
 *
 * @example
 * type Fits<F extends Template, G extends Template> =
 *   [Behaviour<F>] extends [Behaviour<G>] ? true : false;
 * type Yes = Fits<ArrayTemplate, IterableTemplate>; //=> true
 * type No = Fits<IterableTemplate, ArrayTemplate>; //=> false
 */
// prettier-ignore
export type Behaviour<F extends Template> =
  Identical<F['type'], unknown> extends true ? any
  : | { exactly: Variable<AsFunction<F>>; gives: AsFunction<F> }
    | { gives: <
          A0 extends ConstraintAt<F, 0>, A1 extends ConstraintAt<F, 1>, A2 extends ConstraintAt<F, 2>, A3 extends ConstraintAt<F, 3>,
          A4 extends ConstraintAt<F, 4>, A5 extends ConstraintAt<F, 5>, A6 extends ConstraintAt<F, 6>, A7 extends ConstraintAt<F, 7>,
        >(args: [A0, A1, A2, A3, A4, A5, A6, A7]) => ResultByCount<F, [A0, A1, A2, A3, A4, A5, A6, A7]> };

// The compiler compares two uses of one alias by their arguments, without looking at what they are.
// The conditionals here and in `ResultByCount` make it forget the alias.
// prettier-ignore
type AsFunction<F extends Template> =
  F extends unknown ? <
      A0 extends ConstraintAt<F, 0>, A1 extends ConstraintAt<F, 1>, A2 extends ConstraintAt<F, 2>, A3 extends ConstraintAt<F, 3>,
      A4 extends ConstraintAt<F, 4>, A5 extends ConstraintAt<F, 5>, A6 extends ConstraintAt<F, 6>, A7 extends ConstraintAt<F, 7>,
    >(args: [A0, A1, A2, A3, A4, A5, A6, A7]) => ResultByCount<F, [A0, A1, A2, A3, A4, A5, A6, A7]>
  : never;

/**
 * The constraint of one parameter of `F`, or `never` if it has no such parameter.
 *
 * @example
 * type Key = ConstraintAt<RecordTemplate, 0>; //=> PropertyKey
 * type None = ConstraintAt<RecordTemplate, 2>; //=> never
 */
type ConstraintAt<F extends Template, Index extends number> = ConstraintIn<
  Required<ParamsOf<F>>,
  Index
>;

type ConstraintIn<Params extends readonly unknown[], Index extends number> =
  Params extends unknown ?
    `${Index}` extends keyof Params ? Params[Index]
    : number extends Params['length'] ? Params[number]
    : never
  : never;

// What `F` gives for each number of arguments, since a parameter may be optional.
type ResultByCount<F extends Template, Arguments extends unknown[]> =
  F extends unknown ?
    {
      0: ResultFor<F, Arguments, 0>;
      1: ResultFor<F, Arguments, 1>;
      2: ResultFor<F, Arguments, 2>;
      3: ResultFor<F, Arguments, 3>;
      4: ResultFor<F, Arguments, 4>;
      5: ResultFor<F, Arguments, 5>;
      6: ResultFor<F, Arguments, 6>;
      7: ResultFor<F, Arguments, 7>;
      8: ResultFor<F, Arguments, 8>;
      // The compiler assumes that an undecided `Awaited<T>` is a `T`, and that `Required<T>` is not
      // null. Applying `F` to a promise that may be null shows up the bodies for which that is false.
      awkward: [F['accepts']] extends [Accepts<[unknown]>] ?
        Instantiate<F, [Promise<Variable<0>> | null]>
      : any;
    }
  : any;

// It is `any` if `F` does not take `Count` arguments. Each argument is kept undecided, because the
// compiler may replace it with `any`, and a recursive body need not end for that.
type ResultFor<F extends Template, Arguments extends unknown[], Count extends Arity> =
  [F['accepts']] extends [Accepts<Prefixes<never[]>[Count]>] ?
    Instantiate<F, Prefixes<{ [Index in keyof Arguments]: KeptUndecided<Arguments[Index]> }>[Count]>
  : any;
