import type { Identical } from './internal/identical.js';
import type { IsPlain, Unbranded, Zeros } from './internal/plain.js';

/**
 * Tells whether `T` is `any`. Use it to catch a value that has lost its type.
 *
 * @typeParam T - The type to test.
 * @example
 * type Untyped = IsAny<ReturnType<typeof JSON.parse>>; //=> true
 */
export type IsAny<T> =
  // `1 & T` would be reduced as soon as `T` had a constraint.
  0 extends 1 & NoInfer<T> ? true : false;

/**
 * Tells whether `T` is `never`, the type that no value has.
 *
 * @typeParam T - The type to test.
 * @example
 * type Empty = IsNever<string & number>; //=> true
 */
export type IsNever<T> = [T] extends [never] ? true : false;

/**
 * Tells whether `T` is `unknown`. It gives `false` for `any`.
 *
 * @typeParam T - The type to test.
 * @example
 * type Top = IsUnknown<unknown>; //=> true
 */
export type IsUnknown<T> = Identical<T, unknown> extends true ? true : false;

/**
 * Tells whether `T` is a union of two or more types. `boolean` is one, because it means
 * `true | false`. `any` and `never` are not.
 *
 * @typeParam T - The type to test.
 * @example
 * type Several = IsUnion<'on' | 'off'>; //=> true
 */
export type IsUnion<T> = false extends EachIsWhole<T, T> ? true : false;

// Assignability waits for a type parameter, but would miss members that are assignable to each other.
type EachIsWhole<Member, Whole> =
  Member extends unknown ?
    NoInfer<Whole> extends Member ?
      Identical<Member, Whole>
    : false
  : never;

/**
 * Tells whether `T` is a tuple. A tuple may have optional and rest elements. A plain array, `any`
 * and `never` are not tuples. A union is one only if each of its members is.
 *
 * @typeParam T - The type to test.
 * @example
 * type Open = IsTuple<[string, ...number[]]>; //=> true
 * type Plain = IsTuple<number[]>; //=> false
 */
export type IsTuple<T> =
  [T] extends [never] ? false
  : false extends EachIsTuple<T> ? false
  : true;

type EachIsTuple<T> =
  T extends readonly unknown[] ?
    number extends T['length'] ?
      HasFixedElement<Zeros<IsPlain<T> extends true ? T : Unbranded<T>>>
    : true
  : false;

// A subclass of `Array` maps to a plain object, even one that declares a member `0`.
type HasFixedElement<Shape> =
  Shape extends readonly [0, ...0[]] | readonly [...0[], 0] ? true : false;
