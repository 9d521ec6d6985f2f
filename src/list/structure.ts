import type { CompileError } from '../core/compile-error.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { InvariantIn } from '../core/internal/variance.js';
import type { Template } from '../templates/internal/constraint.js';
import type { InstantiateTwo } from '../templates/internal/slots.js';
import type { Gather } from './internal/gather.js';
import type { Reversed } from './internal/reversed.js';
import type { Indexed, Indices, IsWalkable, NotWalkable } from './internal/shape.js';

/**
 * The elements of a list in the opposite order.
 *
 * C++: `mp_reverse`.
 *
 * @typeParam L - The list: a tuple or an array type.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Backwards = List.Reverse<[1, 2, 3]>; //=> [3, 2, 1]
 */
export type Reverse<L extends readonly unknown[]> =
  Reversed<L> extends unknown ? Bounded<Reversed<L>, L[number][]> : never;

/**
 * Pairs each element of one list with the element at the same position in another.
 *
 * C++: `mp_transform<std::pair, A, B>`.
 *
 * @typeParam A - A tuple without optional or rest elements.
 * @typeParam B - Another such tuple, of the same length.
 * @throws `the lists differ in length`.
 * @throws `the list has no fixed length`, for an array, or a tuple with an optional or rest
 *   element.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Fields = List.Zip<['id', 'at'], [number, Date]>;
 * //=> [['id', number], ['at', Date]]
 */
export type Zip<A extends readonly unknown[], B extends readonly unknown[]> =
  Zipped<A, B> extends unknown ? Bounded<Zipped<A, B>, [A[number], B[number]][]> : never;

/**
 * Applies a template to each element of one list together with the element at the same position in
 * another.
 *
 * C++: `mp_transform<F, A, B>`.
 *
 * @typeParam A - A tuple without optional or rest elements.
 * @typeParam B - Another such tuple, of the same length.
 * @typeParam F - A template of two arguments: one element from each list.
 * @throws `the lists differ in length`.
 * @throws `the list has no fixed length`, for an array, or a tuple with an optional or rest
 *   element.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Tables = List.ZipWith<['id', 'at'], [number, Date], MapTemplate>;
 * //=> [Map<'id', number>, Map<'at', Date>]
 */
export type ZipWith<
  A extends readonly unknown[],
  B extends readonly unknown[],
  F extends Template<[A[number], B[number]]>,
> =
  Combined<Zipped<A, B>, F> extends unknown ? Bounded<Combined<Zipped<A, B>, F>, unknown[]> : never;

type Combined<Both, F extends Template> =
  Both extends CompileError ? Both
  : InvariantIn<
      F,
      {
        [Index in keyof Both]: Both[Index] extends [infer A, infer B] ? InstantiateTwo<F, A, B>
        : never;
      }
    >;

type Zipped<A extends readonly unknown[], B extends readonly unknown[]> =
  A extends unknown ?
    B extends unknown ?
      IsWalkable<A> extends false ? NotWalkable<A>
      : IsWalkable<B> extends false ? NotWalkable<B>
      : A['length'] extends B['length'] ? Pairs<A, B, Indices<A>>
      : CompileError<
          'the lists differ in length: shorten one with List.Take',
          [A['length'], B['length']]
        >
    : never
  : never;

type Pairs<A extends Indexed, B extends Indexed, Keys extends string> = Gather<
  { [Index in Keys]: [[A[Index], B[Index]]] },
  Keys
>;
