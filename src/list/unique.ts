import type { Bounded } from '../core/internal/undecided.js';
import type { IsSame } from '../core/relations.js';
import type { Increment } from '../core/internal/decimal.js';
import type { Select } from './internal/gather.js';
import type { Progress, Scan, Visitor } from './internal/scan.js';
import type { Indexed, Indices, IsWalkable, MaxSortLength, NotWalkable } from './internal/shape.js';

/**
 * The first occurrence of each element, by `IsSame`, in a list of up to 1,000. C++: `mp_unique`.
 *
 * @example
 * type Distinct = List.Unique<[1, number, 1, Date, number]>; //=> [1, number, Date]
 */
export type Unique<L extends readonly unknown[]> =
  Deduplicated<L> extends unknown ? Bounded<Deduplicated<L>, L[number][]> : never;

type Deduplicated<L extends readonly unknown[]> =
  L extends unknown ?
    IsWalkable<L, MaxSortLength> extends false ? NotWalkable<L, MaxSortLength>
    : Scan<Indices<L>, KeepFirsts<L, Indices<L>>, Firsts<never, never>> extends (
      { indices: infer Kept extends string }
    ) ?
      Select<L, Kept>
    : never
  : never;

interface Firsts<Cells, Kept> {
  cells: Cells;
  indices: Kept;
}

// Invariant, so one assignability test against a union of cells rules out nearly every element,
// and instantiates nothing.
interface Cell<in out T> {
  element: T;
}

interface KeepFirsts<L extends Indexed, Keys> extends Visitor {
  readonly type: Progress<
    Block<
      L,
      Keys,
      `${this[1]}0`,
      `${Increment<this[1]>}0`,
      this[0]['cells'],
      never,
      this[0]['indices']
    >,
    false
  >;
}

// `Earlier` stays the same union through a block, so the compiler prepares it for comparison once.
type Block<L extends Indexed, Keys, Index extends string, End, Earlier, Recent, Kept> =
  Index extends End ? Firsts<Earlier | Recent, Kept>
  : Index extends Keys ?
    true extends IsAmong<L[Index], Earlier> | IsAmong<L[Index], Recent> ?
      Block<L, Keys, Increment<Index>, End, Earlier, Recent, Kept>
    : Block<L, Keys, Increment<Index>, End, Earlier, Recent | Cell<L[Index]>, Kept | Index>
  : Firsts<never, Kept>;

type IsAmong<T, Cells> = Cell<T> extends Cells ? EachIsSame<T, Cells> : false;

type EachIsSame<T, Cells> = Cells extends Cell<T> ? IsSame<Cells['element'], T> : never;
