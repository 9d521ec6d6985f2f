import type { IsAny } from './classification.js';
import type { Box } from './internal/identical.js';
import type { IsSameGivenAssignable } from './internal/sameness.js';

/**
 * Whether two types are identical. It tells apart `any`, `readonly`, `?`, an intersection from its
 * merged form, and a function's `this`. C++: `is_same`.
 *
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
 * Whether each type is assignable to the other. `any` is equivalent only to `any`.
 *
 * @example
 * type Merged = IsEquivalent<{ x: 1 } & { y: 2 }, { x: 1; y: 2 }>; //=> true
 */
export type IsEquivalent<A, B> = [A, B, IsAny<A>] extends [B, A, IsAny<B>] ? true : false;

/**
 * Whether the whole of `From` is assignable to `To`. It does not distribute. C++: `is_convertible`.
 *
 * @example
 * type Widens = IsConvertible<1, number>; //=> true
 * type Partly = IsConvertible<1 | 'a', number>; //=> false
 */
export type IsConvertible<From, To> = [From] extends [To] ? true : false;
