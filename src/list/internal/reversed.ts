import type { IsAny } from '../../core/classification.js';
import type { Backwards, Select } from './gather.js';
import type { Opened } from './open.js';
import type { Indices, IsWalkable } from './shape.js';
import type { Ends, Split, Variants } from './split.js';

/** The list backwards. An optional element has no place in front, so it gives a union. */
export type Reversed<L> =
  L extends readonly unknown[] ?
    IsWalkable<L> extends true ? Flipped<L>
    : Opened<L> extends 'any' ? any[]
    : Opened<L> extends Ends ? EachReversed<Variants<L>>
    : Opened<L>
  : IsAny<L> extends true ? never
  : L;

type EachReversed<L> =
  L extends unknown ?
    Split<L> extends Ends<infer Head, infer Middle, infer Tail> ?
      [...Flipped<Tail>, ...Middle, ...Flipped<Head>]
    : never
  : never;

type Flipped<L extends readonly unknown[]> = Select<L, Indices<L>, Backwards>;
