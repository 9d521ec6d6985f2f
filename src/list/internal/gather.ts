import type { Digit } from '../../core/internal/decimal.js';
import type { WhenKnown } from '../../core/internal/undecided.js';
import type { Indexed, Indices } from './shape.js';

/**
 * The walk that builds lists: joins the tuples that `Chunks` holds under some of `Keys`, in index
 * order or, with `Backwards`, against it.
 *
 * It is a tree with a level for each digit of an index. So an element is copied four times at most,
 * where an accumulator would be copied at every step.
 */
export type Gather<Chunks, Keys, Order extends Digits = Forwards> = (SealedGather<
  Chunks,
  Keys,
  Order
> &
  SomeList)[WhenKnown<Keys>];

interface SealedGather<in out Chunks, in out Keys, in out Order extends Digits> {
  result: Levels<Chunks, Keys, Order>;
}

// As a part of `SealedGather`, the compiler would check `result` against it on every import.
interface SomeList {
  [undecided: string]: unknown[];
}

type Levels<Chunks, Keys, Order extends Digits> =
  // `any` has every index.
  `${number}` extends Keys ? []
  : Order extends Forwards ?
    [
      ...Ten<Chunks & Gaps, '', Order>,
      ...Tree<Chunks & Gaps, Keys, '', '0', Order>,
      ...Tree<Chunks & Gaps, Keys, '', '00', Order>,
      ...Tree<Chunks & Gaps, Keys, '', '000', Order>,
    ]
  : [
      ...Tree<Chunks & Gaps, Keys, '', '000', Order>,
      ...Tree<Chunks & Gaps, Keys, '', '00', Order>,
      ...Tree<Chunks & Gaps, Keys, '', '0', Order>,
      ...Ten<Chunks & Gaps, '', Order>,
    ];

/** The elements of `L` at `Chosen`, as a plain tuple without `readonly` or labels. */
export type Select<
  L extends Indexed,
  Chosen extends string = Indices<L>,
  Order extends Digits = Forwards,
> = Gather<{ [Index in Chosen]: [L[Index]] }, Indices<L>, Order>;

type Digits = Record<0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9, string>;
type Forwards = ['0', '1', '2', '3', '4', '5', '6', '7', '8', '9'];
export type Backwards = ['9', '8', '7', '6', '5', '4', '3', '2', '1', '0'];

// An index without a chunk reads as an empty one.
interface Gaps {
  [index: string]: [];
}

// Any table fits this unseen. To check that its members are lists, the compiler would unfold the tree.
interface ChunkTable {
  [index: string]: any;
}

// All the indices that are `Prefix`, a digit, and as many more digits as `Zeros` has.
type Tree<
  Chunks extends ChunkTable,
  Keys,
  Prefix extends string,
  Zeros extends string,
  Order extends Digits,
> =
  Zeros extends `0${infer Fewer}` ?
    `${Prefix}${Prefix extends '' ? 1 : 0}${Zeros}` extends Keys ?
      Ten<Branches<Chunks, Keys, Prefix, Zeros, Fewer, Order>, '', Order>
    : []
  : Ten<Chunks, Prefix, Order>;

type Branches<
  Chunks extends ChunkTable,
  Keys,
  Prefix extends string,
  Zeros extends string,
  Fewer extends string,
  Order extends Digits,
> = {
  [Next in Digit]: `${Prefix}${Next}${Zeros}` extends Keys ?
    Tree<Chunks, Keys, `${Prefix}${Next}`, Fewer, Order>
  : [];
};

type Ten<Chunks extends ChunkTable, Prefix extends string, Order extends Digits> = [
  ...Chunks[`${Prefix}${Order[0]}`],
  ...Chunks[`${Prefix}${Order[1]}`],
  ...Chunks[`${Prefix}${Order[2]}`],
  ...Chunks[`${Prefix}${Order[3]}`],
  ...Chunks[`${Prefix}${Order[4]}`],
  ...Chunks[`${Prefix}${Order[5]}`],
  ...Chunks[`${Prefix}${Order[6]}`],
  ...Chunks[`${Prefix}${Order[7]}`],
  ...Chunks[`${Prefix}${Order[8]}`],
  ...Chunks[`${Prefix}${Order[9]}`],
];
