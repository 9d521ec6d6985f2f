import type { IsAny } from '../classification.js';
import type { Identical } from './identical.js';
import type { Overload, Overloads, Receivers } from './overloads.js';

/** {@link Resolve} for a call of `F` as a method of `Receiver`. A bare call passes `void`. */
export type Call<F, Args extends readonly unknown[], Receiver> =
  IsAny<F> extends true ? [any]
  : F extends (...args: never) => unknown ?
    Resolve<F, OpenTo<Overloads<F>, Receivers<F>, Receiver>, Args, Calling<Receiver>>
  : 'not a function';

interface Calling<Receiver> {
  receiver: Receiver;
}

// A signature that wants another `this` fits no call. One that wants `void` takes any.
type OpenTo<Signatures, Wanted, Receiver> = {
  [Index in keyof Signatures]: Wanted[Index & keyof Wanted] extends infer This ?
    [Receiver] extends [This] ? Signatures[Index]
    : Identical<This, void> extends true ? Signatures[Index]
    : 'closed'
  : never;
};

/**
 * What a call or a `new` gives, by the first signature that fits, or `'no overload'`. The result is
 * boxed, so that `never` or `any` is not taken for a failure.
 */
export type Resolve<F, Signatures, Args extends readonly unknown[], How> =
  Signatures extends Overload[] ?
    IsLoneGeneric<F, Signatures, How> extends true ?
      ByAssignment<F, Signatures[0], Args, How>
    : FirstFit<Signatures, Args>
  : FirstFit<Signatures, Args>;

type FirstFit<Signatures, Args> =
  Signatures extends [[infer Params, infer Result], ...infer Rest] ?
    Args extends (Args extends [unknown, ...unknown[]] ? OneByOne<Params> : Params) ?
      [Result]
    : FirstFit<Rest, Args>
  : Signatures extends ['closed', ...infer Rest] ? FirstFit<Rest, Args>
  : 'no overload';

// Against an array, a tuple's elements are compared as one union, where an `any` hides the others.
type OneByOne<Params> =
  Params extends readonly (infer Each)[] ?
    Each[] extends Params ?
      '0' extends keyof Params ?
        Params
      : [Each, ...Each[]]
    : Params
  : Params;

type Written<Params extends readonly unknown[], Result, How> =
  How extends Calling<infer Receiver> ? (this: Receiver, ...args: Params) => Result
  : Unbound<Params, Result, How>;

type Unbound<Params extends readonly unknown[], Result, How> =
  How extends 'new' ? new (...args: Params) => Result : (...args: Params) => Result;

// A function with properties passes for generic too, which does no harm.
type IsLoneGeneric<F, Signatures extends Overload[], How> =
  Identical<Signatures[0], Signatures[7]> extends false ? false
  : ComparesStrictly extends false ? false
  : Identical<F, Unbound<Signatures[0][0], Signatures[0][1], How>> extends true ? false
  : true;

// False without `strictFunctionTypes`.
type ComparesStrictly = ((narrow: 1) => void) extends (wide: number) => void ? false : true;

// Assignability infers the type arguments of a lone signature as a call does, but it overlooks extra
// arguments.
type ByAssignment<F, Erased extends Overload, Args extends readonly unknown[], How> =
  Args extends AnyOfLength<Erased[0]> ?
    F extends Written<Args, unknown, How> ?
      [F extends Written<Args, Erased[1], How> ? Erased[1] : unknown]
    : 'no overload'
  : 'no overload';

type AnyOfLength<Params> =
  [Params] extends [never] ? readonly unknown[] : { [Index in keyof Params]: unknown };
