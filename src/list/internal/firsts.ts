import type { Increment } from '../../core/internal/decimal.js';
import type { SameReference } from '../../core/internal/identical.js';
import type { IsSame } from '../../core/relations.js';
import type { Progress, Scan, Visitor } from './scan.js';
import type { Indexed, Indices } from './shape.js';

/** The indices of the first occurrence of each element. */
export type FirstIndices<L extends Indexed> =
  Scan<Indices<L>, KeepFirsts<L, Indices<L>>, Firsts<never, never>> extends (
    { indices: infer Kept extends string }
  ) ?
    Kept
  : never;

interface Firsts<Cells, Kept> {
  cells: Cells;
  indices: Kept;
}

/** Invariant, so that one test against a union of cells rules out nearly every element. */
export interface Cell<in out T> {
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

/** Has `true` as a member if `T` is in one of the cells. */
export type IsAmong<T, Cells> =
  Cell<T> extends Cells ?
    SameReference<Cells | Cell<T>, Cells> extends true ?
      true
    : EachIsSame<T, Cells>
  : false;

type EachIsSame<T, Cells> = Cells extends Cell<T> ? IsSame<Cells['element'], T> : never;
