import type { Bounded } from '../core/internal/undecided.js';
import type { Template } from '../templates/internal/constraint.js';
import type { FirstIndices } from './internal/firsts.js';
import type { Select } from './internal/gather.js';
import type { Results } from './internal/results.js';
import type { Indexed, IsWalkable, MaxSortLength, NotWalkable } from './internal/shape.js';

/**
 * The first occurrence of each element, by `IsSame`, in a list of up to 1,000. C++: `mp_unique`.
 *
 * @example
 * type Distinct = List.Unique<[1, number, 1, Date, number]>; //=> [1, number, Date]
 */
export type Unique<L extends readonly unknown[]> =
  Deduplicated<L> extends unknown ? Bounded<Deduplicated<L>, L[number][]> : never;

/**
 * The first element for each key, which is what `F` gives for it, in a list of up to 1,000.
 *
 * @example
 * type OnePerKind = List.UniqueBy<[['a', 1], ['b', 2], ['a', 3]], Op.List.First>; //=> [['a', 1], ['b', 2]]
 */
export type UniqueBy<L extends readonly unknown[], F extends Template<[L[number]]>> =
  DeduplicatedBy<L, F> extends unknown ? Bounded<DeduplicatedBy<L, F>, L[number][]> : never;

type Deduplicated<L extends readonly unknown[]> =
  L extends unknown ?
    IsWalkable<L, MaxSortLength> extends true ?
      Select<L, FirstIndices<L>>
    : NotWalkable<L, MaxSortLength>
  : never;

type DeduplicatedBy<L extends readonly unknown[], F extends Template> =
  L extends unknown ? AtFirstsOf<L, Results<L, F, MaxSortLength>> : never;

type AtFirstsOf<L extends Indexed, Keys> =
  Keys extends unknown[] ? Select<L, FirstIndices<Keys>> : Keys;
