import type { IsAny } from './classification.js';
import type { ConstructOverloads } from './internal/overloads.js';
import type { Reject } from './internal/reject.js';
import type { Resolve } from './internal/resolve.js';

/**
 * Tells whether `new` can be used on `C` with these arguments. It gives `false` for an abstract
 * class, and for a class whose constructor is private. A union passes only if each of its members
 * does.
 *
 * C++: `is_constructible`.
 *
 * @typeParam C - The type of the class itself, as in `typeof Point`.
 * @typeParam Args - The types of the arguments, as a tuple.
 * @example
 * type FromYear = IsConstructible<DateConstructor, [2030, 0]>; //=> true
 */
export type IsConstructible<C, Args extends readonly unknown[]> =
  New<C, [...Args]> extends [unknown] ? true : false;

/**
 * The type that `new` gives for `C` and these arguments. The first overload that fits decides. It
 * has the same limits as {@link InvokeResult}.
 *
 * @typeParam C - The type of the class itself, as in `typeof Point`.
 * @typeParam Args - The types of the arguments, as a tuple.
 * @throws `not a constructor`, for an instance, an abstract class or a private constructor.
 * @throws `the constructor does not take these arguments`, if no overload fits.
 * @example
 * type Made = ConstructResult<DateConstructor, [string]>; //=> Date
 */
export type ConstructResult<C, Args extends readonly unknown[]> =
  C extends unknown ? ResultOf<New<C, [...Args]>, C, Args> : never;

type ResultOf<Outcome, C, Args> =
  Outcome extends [infer Result] ? Result
  : Outcome extends 'no overload' ?
    Reject<
      C,
      'the constructor does not take these arguments: match one of its signatures',
      [C, Args]
    >
  : Reject<
      C,
      'not a constructor: pass typeof a class that is not abstract, and whose constructor is public'
    >;

type New<C, Args extends readonly unknown[]> =
  IsAny<C> extends true ? [any]
  : C extends new (...args: never) => unknown ? Resolve<C, ConstructOverloads<C>, Args, 'new'>
  : 'not a constructor';
