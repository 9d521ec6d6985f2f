import type { Holds } from '../constraints/internal/holds.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { InvariantIn } from '../core/internal/variance.js';
import type { Template } from '../templates/internal/constraint.js';
import type { Gather } from './internal/gather.js';
import type { Indexed, Indices, IsWalkable, LengthOf, NotWalkable } from './internal/shape.js';

/**
 * The elements that satisfy `P`. C++: `mp_filter`.
 *
 * @example
 * type Texts = List.Filter<[1, 'a', 2, 'b'], ConvertibleTo<string>>; //=> ['a', 'b']
 */
export type Filter<L extends readonly unknown[], P extends Template<[L[number]]>> =
  Sifted<L, P, true> extends unknown ? Bounded<Sifted<L, P, true>, L[number][]> : never;

/**
 * The elements that satisfy `P`, and those that do not. C++: `mp_partition`.
 *
 * @example
 * type Split = List.Partition<[1, 'a', 2], ConvertibleTo<string>>; //=> [['a'], [1, 2]]
 */
export type Partition<L extends readonly unknown[], P extends Template<[L[number]]>> =
  Halves<L, P> extends unknown ? Bounded<Halves<L, P>, [L[number][], L[number][]]> : never;

/**
 * How many elements satisfy `P`. C++: `mp_count_if`.
 *
 * @example
 * type Numbers = List.Count<[1, 'a', 2], ConvertibleTo<number>>; //=> 2
 */
export type Count<L extends readonly unknown[], P extends Template<[L[number]]>> =
  Sifted<L, P, true> extends unknown ? Bounded<LengthOf<Sifted<L, P, true>>, number> : never;

type Sifted<L extends readonly unknown[], P extends Template, Wanted> =
  L extends unknown ?
    IsWalkable<L> extends true ?
      InvariantIn<P, Where<L, Indices<L>, P, Wanted>>
    : NotWalkable<L>
  : never;

type Halves<L extends readonly unknown[], P extends Template> =
  L extends unknown ?
    IsWalkable<L> extends true ?
      [Sifted<L, P, true>, Sifted<L, P, false>]
    : NotWalkable<L>
  : never;

type Where<L extends Indexed, Keys extends string, P extends Template, Wanted> = Gather<
  { [Index in Keys]: Holds<P, L[Index]> extends Wanted ? [L[Index]] : [] },
  Keys
>;
