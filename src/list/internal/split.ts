import type { Gather } from './gather.js';
import type { Indexed, Indices } from './shape.js';

/** A list that is not fixed: its required ends, and the optional and rest elements in between. */
export interface Ends<
  Head extends unknown[] = unknown[],
  Middle extends readonly unknown[] = readonly unknown[],
  Tail extends unknown[] = unknown[],
> {
  head: Head;
  middle: Middle;
  tail: Tail;
}

export type Split<L extends Indexed> =
  RequiredHead<L> extends infer Leading extends unknown[] ?
    L extends readonly [...Blank<Leading>, ...infer Rest] ?
      SplitTail<Leading, Rest, []>
    : Ends<[], any[], []>
  : never;

type RequiredHead<L extends Indexed, Keys extends string = Indices<L>> = Gather<
  { [Index in Keys]: {} extends Pick<L, Index> ? [] : [L[Index]] },
  Keys
>;

type Blank<L extends unknown[]> = { [Index in keyof L]: unknown };

type SplitTail<Leading extends unknown[], Rest extends readonly unknown[], Tail extends unknown[]> =
  Rest extends readonly [...infer Earlier, infer Last] ?
    SplitTail<Leading, Earlier, [Last, ...Tail]>
  : Ends<Leading, Rest, Tail>;
