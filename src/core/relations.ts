import type { IsAny } from './classification.js';
import type { Identical } from './internal/identical.js';

/**
 * Whether two types are identical. It tells apart `any`, `readonly`, `?`, an intersection from its
 * merged form, and a function's `this`. C++: `is_same`.
 *
 * @example
 * type Same = IsSame<1 | 2, 2 | 1>; //=> true
 * type Differs = IsSame<{ id: 1 }, { readonly id: 1 }>; //=> false
 */
export type IsSame<A, B> =
  // Assignability goes first: it is cheaper, it waits for type parameters, and it tells apart open
  // tuples that identity confuses. `NoInfer` stops distribution at half the cost of brackets.
  (NoInfer<A> extends B ? true : false) extends false ? false
  : ([A, B] extends [B, A] ? true : false) extends false ? false
  : Identical<A, B> extends true ? Identical<Receiver<A>, Receiver<B>>
  : false;

// Identity ignores a `this` parameter that only one side declares.
type Receiver<T> = T extends (this: infer This, ...args: never) => unknown ? [This] : never;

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
