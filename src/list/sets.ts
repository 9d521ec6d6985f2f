import type { Bounded } from '../core/internal/undecided.js';
import type { Template } from '../templates/internal/constraint.js';
import type { Sifted } from './filter.js';
import type { Cell, IsAmong } from './internal/firsts.js';
import type { Indexed, Indices, IsWalkable, NotWalkable } from './internal/shape.js';

/**
 * The elements of `A` that are not in `B`. C++: `mp_set_difference`.
 *
 * @example
 * type Missing = List.Difference<['id', 'at', 'by'], ['at']>; //=> ['id', 'by']
 */
export type Difference<A extends readonly unknown[], B extends readonly unknown[]> =
  Compared<A, B, false> extends unknown ? Bounded<Compared<A, B, false>, A[number][]> : never;

/**
 * The elements of `A` that are in `B` too. C++: `mp_set_intersection`.
 *
 * @example
 * type Shared = List.Intersection<['id', 'at', 'by'], ['by', 'id']>; //=> ['id', 'by']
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
