import type { Bounded } from '../core/internal/undecided.js';
import type { Template } from '../templates/internal/constraint.js';
import type { Sifted } from './filter.js';
import type { Cell, IsAmong } from './internal/firsts.js';
import type { Indexed, Indices, IsWalkable, NotWalkable } from './internal/shape.js';

/**
 * The elements of one list that another list lacks. Two elements match if they are identical.
 *
 * C++: `mp_set_difference`.
 *
 * @typeParam A - The list to take the elements from.
 * @typeParam B - The elements to leave out, as a tuple without optional or rest elements.
 * @throws `the list has no fixed length`, if `B` has none.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Missing = List.Difference<['id', 'at', 'by'], ['at']>;
 * //=> ['id', 'by']
 */
export type Difference<A extends readonly unknown[], B extends readonly unknown[]> =
  Compared<A, B, false> extends unknown ? Bounded<Compared<A, B, false>, A[number][]> : never;

/**
 * The elements of one list that another list has too, in the order of the first. Two elements match
 * if they are identical.
 *
 * C++: `mp_set_intersection`.
 *
 * @typeParam A - The list to take the elements from.
 * @typeParam B - The elements to keep, as a tuple without optional or rest elements.
 * @throws `the list has no fixed length`, if `B` has none.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Shared = List.Intersection<['id', 'at', 'by'], ['by', 'id']>;
 * //=> ['id', 'by']
 */
export type Intersection<A extends readonly unknown[], B extends readonly unknown[]> =
  Compared<A, B, true> extends unknown ? Bounded<Compared<A, B, true>, A[number][]> : never;

type Compared<A extends readonly unknown[], B extends readonly unknown[], Wanted> =
  B extends unknown ?
    IsWalkable<B> extends true ?
      Sifted<A, In<Cells<B, Indices<B>>>, Wanted>
    : NotWalkable<B>
  : never;

type Cells<L extends Indexed, Index extends string> =
  Index extends unknown ? Cell<L[Index]> : never;

interface In<in out Among> extends Template<[unknown]> {
  readonly type: true extends IsAmong<this[0], Among> ? true : false;
}
