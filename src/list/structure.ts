import type { CompileError } from '../core/compile-error.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { InvariantIn } from '../core/internal/variance.js';
import type { Template } from '../templates/internal/constraint.js';
import type { InstantiateTwo } from '../templates/internal/slots.js';
import type { Gather } from './internal/gather.js';
import type { Reversed } from './internal/reversed.js';
import type { Indexed, Indices, IsWalkable, NotWalkable } from './internal/shape.js';

/**
 * The elements in the opposite order. C++: `mp_reverse`.
 *
 * @example
 * type Backwards = List.Reverse<[1, 2, 3]>; //=> [3, 2, 1]
 */
export type Reverse<L extends readonly unknown[]> =
  Reversed<L> extends unknown ? Bounded<Reversed<L>, L[number][]> : never;

/**
 * The elements of two lists of one length, in pairs. C++: `mp_transform<std::pair, A, B>`.
 *
 * @example
 * type Fields = List.Zip<['id', 'at'], [number, Date]>; //=> [['id', number], ['at', Date]]
 */
export type Zip<A extends readonly unknown[], B extends readonly unknown[]> =
  Zipped<A, B> extends unknown ? Bounded<Zipped<A, B>, [A[number], B[number]][]> : never;

/**
 * `F` applied to the elements of two lists of one length, pair by pair. C++: `mp_transform<F, A,
 * B>`.
 *
 * @example
 * type Tables = List.ZipWith<['id', 'at'], [number, Date], MapTemplate>; //=> [Map<'id', number>, Map<'at', Date>]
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
