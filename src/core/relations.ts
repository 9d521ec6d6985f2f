import type { IsAny } from './classification.js';
import type { Box } from './internal/identical.js';
import type { IsSameGivenAssignable } from './internal/sameness.js';

/**
 * Tells whether two types are identical. It tells `any` from every other type, and
 * `{ a: 1 } & { b: 2 }` from `{ a: 1; b: 2 }`. It sees `readonly`, `?`, the order of overloads, and
 * the `this` of a function. It ignores the names of parameters and the labels of tuples.
 *
 * The compiler stops comparing below three nested arrays, maps or promises, and then answers
 * `true`. In a test, use `AssertSame`, which goes on.
 *
 * C++: `is_same`.
 *
 * @typeParam A - One type.
 * @typeParam B - The other type.
 * @example
 * type Same = IsSame<1 | 2, 2 | 1>; //=> true
 * type Differs = IsSame<{ id: 1 }, { readonly id: 1 }>; //=> false
 */
export type IsSame<A, B> =
  // The boxes decide a type parameter against itself. They say no too early to an undecided
  // conditional, so that is asked again.
  Box<A> extends Box<B> ? IsSameGivenAssignable<A, B>
  : (NoInfer<A> extends B ? true : false) extends false ? false
  : IsSameGivenAssignable<A, B>;

/**
 * Tells whether each of two types is assignable to the other. This is looser than {@link IsSame},
 * except that `any` is equivalent only to `any`.
 *
 * @typeParam A - One type.
 * @typeParam B - The other type.
 * @example
 * type Merged = IsEquivalent<{ x: 1 } & { y: 2 }, { x: 1; y: 2 }>; //=> true
 */
export type IsEquivalent<A, B> = [A, B, IsAny<A>] extends [B, A, IsAny<B>] ? true : false;

/**
 * Tells whether `From` is assignable to `To`. Unlike `From extends To ? true : false`, it gives one
 * answer for a whole union, and `true` for `never`.
 *
 * C++: `is_convertible`.
 *
 * @typeParam From - The type of the value.
 * @typeParam To - The type that the value is assigned to.
 * @example
 * type Widens = IsConvertible<1, number>; //=> true
 * type Partly = IsConvertible<1 | 'a', number>; //=> false
 */
export type IsConvertible<From, To> = [From] extends [To] ? true : false;
