import type { CompileError } from '../core/compile-error.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { Backwards, Gather, Select } from './internal/gather.js';
import type { Indexed, Indices, IsWalkable, NotWalkable } from './internal/shape.js';

/**
 * The elements in the opposite order. C++: `mp_reverse`.
 *
 * @example
 * type Backwards = List.Reverse<[1, 2, 3]>; //=> [3, 2, 1]
 */
export type Reverse<L extends readonly unknown[]> =
  Reversed<L> extends unknown ? Bounded<Reversed<L>, L[number][]> : never;

type Reversed<L extends readonly unknown[]> =
  L extends unknown ?
    IsWalkable<L> extends true ?
      Select<L, Indices<L>, Backwards>
    : NotWalkable<L>
  : never;

/**
 * The elements of two lists of one length, in pairs. C++: `mp_transform<std::pair, A, B>`.
 *
 * @example
 * type Fields = List.Zip<['id', 'at'], [number, Date]>; //=> [['id', number], ['at', Date]]
 */
export type Zip<A extends readonly unknown[], B extends readonly unknown[]> =
  Zipped<A, B> extends unknown ? Bounded<Zipped<A, B>, [A[number], B[number]][]> : never;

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
