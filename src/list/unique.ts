import type { Bounded } from '../core/internal/undecided.js';
import type { Template } from '../templates/internal/constraint.js';
import type { FirstIndices } from './internal/firsts.js';
import type { Select } from './internal/gather.js';
import type { Results } from './internal/results.js';
import type { Indexed, IsWalkable, MaxSortLength, NotWalkable } from './internal/shape.js';

/**
 * Removes the repeats from a list, and keeps the first of each. Two elements are repeats if they
 * are identical.
 *
 * C++: `mp_unique`.
 *
 * @typeParam L - The list: a tuple without optional or rest elements.
 * @throws `the list has no fixed length`, for an array, or a tuple with an optional or rest
 *   element.
 * @throws `the list has more than 1000 elements`.
 * @example
 * type Distinct = List.Unique<[1, number, 1, Date, number]>;
 * //=> [1, number, Date]
 */
export type Unique<L extends readonly unknown[]> =
  Deduplicated<L> extends unknown ? Bounded<Deduplicated<L>, L[number][]> : never;

/**
 * Keeps the first element for each key that a template gives, and removes the others.
 *
 * @typeParam L - The list: a tuple without optional or rest elements.
 * @typeParam F - A template that gives the key of one element.
 * @throws `the list has no fixed length`, for an array, or a tuple with an optional or rest
 *   element.
 * @throws `the list has more than 1000 elements`.
 * @example
 * type Pairs = [['a', 1], ['b', 2], ['a', 3]];
 * type OnePerKind = List.UniqueBy<Pairs, Op.List.First>;
 * //=> [['a', 1], ['b', 2]]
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
