import type { Plain } from '../../core/internal/plain.js';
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

export type Split<L> = Plain<L> extends infer Base extends Indexed ? SplitPlain<Base> : never;

type SplitPlain<L extends Indexed> =
  RequiredHead<L> extends infer Leading extends unknown[] ?
    L extends readonly [...Blank<Leading>, ...infer Rest] ?
      SplitTail<Leading, Rest, []>
    : Ends<[], any[], []>
  : never;

type RequiredHead<L extends Indexed, Keys extends string = Indices<L>> = Gather<
  { [Index in Keys]: {} extends Pick<L, Index> ? [] : [L[Index]] },
  Keys
>;

export type Blank<L extends readonly unknown[]> = { [Index in keyof L]: unknown };

type SplitTail<Leading extends unknown[], Rest extends readonly unknown[], Tail extends unknown[]> =
  Rest extends readonly [...infer Earlier, infer Last] ?
    SplitTail<Leading, Earlier, [Last, ...Tail]>
  : Ends<Leading, Rest, Tail>;

/** The list as a union of lists that have no optional element. */
export type Variants<L> =
  Split<L> extends Ends<infer Head, infer Middle, infer Tail> ? Grown<Head, Middle, Tail> : never;

type Grown<
  Head extends unknown[],
  Middle extends readonly unknown[],
  Tail extends unknown[],
  Shorter = never,
> =
  '0' extends keyof Middle ?
    Grown<[...Head, Held<Front<Middle>>], Behind<Middle>, Tail, Shorter | Head>
  : Shorter | [...Head, ...Middle, ...Tail];

/** The first element as a list of one, with its label and its `?`. */
export type Front<L> =
  L extends readonly [...infer One extends [unknown?], ...unknown[]] ? One : never;

/** All but the first element. */
export type Behind<L> = L extends readonly [unknown?, ...infer Rest] ? Rest : never;

/** The element of a list of one, as it is declared. On 5.4 `Required` strips a declared `undefined`. */
export type Declared<One> = One extends [(infer Element)?] ? Element : never;

// An optional element may hold `undefined`, unless `exactOptionalPropertyTypes` is on.
type Held<One> = Declared<One> | ([undefined] extends One ? undefined : never);

/** `[...A, ...B]`, without making the compiler prove where it is written that both are lists. */
export type Appended<A, B> =
  A extends readonly unknown[] ?
    B extends readonly unknown[] ?
      [...A, ...B]
    : never
  : never;
