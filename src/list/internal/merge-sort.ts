import type { CompileError, ErrorsIn, IsCompileError } from '../../core/compile-error.js';
import type { Increment } from '../../core/internal/decimal.js';
import type { IsTrue } from '../../core/internal/truth.js';
import type { InvariantIn } from '../../core/internal/variance.js';
import type { Template } from '../../templates/internal/constraint.js';
import type { InstantiateTwo } from '../../templates/internal/slots.js';
import type { Gather } from './gather.js';
import type { Indexed, Indices, IsWalkable, MaxSortLength, NotWalkable } from './shape.js';

/** The list in order, or the first error that a comparison gives. */
export type Sorted<L extends readonly unknown[], Less extends Template> =
  L extends unknown ?
    IsWalkable<L, MaxSortLength> extends true ?
      InvariantIn<Less, MergeAll<Runs<L, Indices<L>>, Less>>
    : NotWalkable<L, MaxSortLength>
  : never;

// A bottom-up merge sort: every element starts as a run, and each pass merges neighbours.
type Runs<L extends Indexed, Keys extends string> = Gather<{ [Index in Keys]: [[L[Index]]] }, Keys>;

type MergeAll<Level, Less extends Template> =
  Level extends [] ? []
  : Level extends [infer Whole] ? Whole
  : Level extends unknown[] ?
    IsCompileError<Level[number]> extends true ?
      ErrorsIn<Level[number]>
    : MergeAll<MergeNeighbours<Level, Indices<Level>, Less>, Less>
  : never;

type MergeNeighbours<Level extends Indexed, Keys extends string, Less extends Template> = Gather<
  {
    [Index in Keys]: Index extends `${string}${1 | 3 | 5 | 7 | 9}` ? []
    : Increment<Index> extends Keys ? [MergeTwo<Level[Index], Level[Increment<Index>], Less>]
    : [Level[Index]];
  },
  Keys
>;

type MergeTwo<Left extends Indexed, Right extends Indexed, Less extends Template> = Merge<
  Pair<Left, Right, `${Left['length']}`, `${Right['length']}`, Less>,
  '0',
  '0',
  []
>;

interface Pair<
  Left = Indexed,
  Right = Indexed,
  LeftEnd = string,
  RightEnd = string,
  Less = Template,
> {
  left: Left;
  right: Right;
  leftEnd: LeftEnd;
  rightEnd: RightEnd;
  less: Less;
}

type Merge<Both extends Pair, I extends string, J extends string, Merged extends unknown[]> =
  NextSide<Both, I, J> extends 'right' ? Merge<Both, I, Increment<J>, [...Merged, Both['right'][J]]>
  : NextSide<Both, I, J> extends CompileError ? NextSide<Both, I, J>
  : I extends Both['leftEnd'] ? Merged
  : // Leaving tail position half-way starts a new count towards the compiler's 1,000 steps.
  I extends '256' ?
    [Merge<Both, '257', J, [...Merged, Both['left'][I]]>][I extends unknown ? 0 : never]
  : Merge<Both, Increment<I>, J, [...Merged, Both['left'][I]]>;

type NextSide<Both extends Pair, I extends string, J extends string> =
  J extends Both['rightEnd'] ? 'left'
  : I extends Both['leftEnd'] ? 'right'
  : SideFor<InstantiateTwo<Both['less'], Both['right'][J], Both['left'][I]>>;

type SideFor<Verdict> =
  IsTrue<Verdict> extends true ? 'right'
  : IsCompileError<Verdict> extends true ? ErrorsIn<Verdict>
  : 'left';
