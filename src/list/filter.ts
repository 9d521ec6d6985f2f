import type { Template } from '../templates/template.js';
import type { Gather } from './internal/gather.js';
import type { Holds } from './internal/holds.js';
import type { Indexed, Indices, IsWalkable, LengthOf, NotWalkable } from './internal/shape.js';

/**
 * The elements that satisfy `P`. C++: `mp_filter`.
 *
 * @example
 * type Texts = List.Filter<[1, 'a', 2, 'b'], ConvertibleTo<string>>; //=> ['a', 'b']
 */
export type Filter<L extends readonly unknown[], P extends Template<[L[number]]>> =
  L extends unknown ?
    IsWalkable<L> extends true ?
      Where<L, Indices<L>, P, true>
    : NotWalkable<L>
  : never;

/**
 * The elements that satisfy `P`, and those that do not. C++: `mp_partition`.
 *
 * @example
 * type Split = List.Partition<[1, 'a', 2], ConvertibleTo<string>>; //=> [['a'], [1, 2]]
 */
export type Partition<L extends readonly unknown[], P extends Template<[L[number]]>> =
  L extends unknown ?
    IsWalkable<L> extends true ?
      [Where<L, Indices<L>, P, true>, Where<L, Indices<L>, P, false>]
    : NotWalkable<L>
  : never;

/**
 * How many elements satisfy `P`. C++: `mp_count_if`.
 *
 * @example
 * type Numbers = List.Count<[1, 'a', 2], ConvertibleTo<number>>; //=> 2
 */
export type Count<L extends readonly unknown[], P extends Template<[L[number]]>> =
  L extends unknown ?
    IsWalkable<L> extends true ?
      LengthOf<Where<L, Indices<L>, P, true>>
    : NotWalkable<L>
  : never;

type Where<L extends Indexed, Keys extends string, P extends Template, Wanted> = Gather<
  { [Index in Keys]: Holds<P, L[Index]> extends Wanted ? [L[Index]] : [] },
  Keys
>;
