import type { IsAny } from './classification.js';
import type { ConstructOverloads } from './internal/overloads.js';
import type { Reject } from './internal/reject.js';
import type { Resolve } from './internal/resolve.js';

/**
 * Whether `new` can be used on every member of `C` with `Args`. It cannot on an abstract class, or
 * where the constructor is private. C++: `is_constructible`.
 *
 * @example
 * type FromYear = IsConstructible<DateConstructor, [2030, 0]>; //=> true
 */
export type IsConstructible<C, Args extends readonly unknown[]> =
  New<C, [...Args]> extends [unknown] ? true : false;

/**
 * What `new` gives for `C` and `Args`, by the first overload that fits. It has the limits of
 * `InvokeResult`.
 *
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
