import type { IsAny } from '../../core/classification.js';
import type { Increment, IsCount } from '../../core/internal/decimal.js';
import type { NumberLess } from '../../core/internal/order.js';
import type { Plain } from '../../core/internal/plain.js';
import type { WhenKnown } from '../../core/internal/undecided.js';
import type { BadCount, Copies } from './counts.js';
import type { Opened } from './open.js';
import type { Reversed } from './reversed.js';
import type { IsWalkable } from './shape.js';
import type { Appended, Behind, Blank, Ends, Front, Split } from './split.js';

/** The first `N` elements of `L`, or the others, with their labels. An error stays as it is. */
export type Cut<L, N extends number, Side extends 'take' | 'drop'> = SealedCut<
  L,
  N,
  Side
>[WhenKnown<L | N>];

interface SealedCut<in out L, in out N extends number, in out Side> {
  [undecided: string]: unknown;
  result: IsAny<L> extends true ?
    IsCount<N> extends true ?
      any[]
    : BadCount<N>
  : EachCut<L, N, Side>;
}

type EachCut<L, N extends number, Side> =
  L extends readonly unknown[] ?
    N extends unknown ?
      IsCount<N> extends false ? BadCount<N>
      : IsWalkable<L> extends true ? CutFixed<Plain<L>, N, Side>
      : Opened<L> extends Ends<infer Head> ? CutOpen<Plain<L>, Head, N, Side>
      : Opened<L>
    : never
  : L;

// Only inference slices a tuple with its labels.
type CutFixed<L, N extends number, Side> =
  L extends readonly unknown[] ?
    `${N}` extends keyof L ?
      Side extends 'drop' ? After<L, N>
      : L extends readonly [...infer Leading, ...Blank<After<L, N>>] ? Leading
      : never
    : Side extends 'drop' ? []
    : [...L]
  : never;

type After<L, N extends number> =
  L extends readonly [...Copies<unknown, N>, ...infer Rest] ? Rest : never;

// Element by element, which keeps labels. A long head is too many steps for that, and goes at once.
type CutOpen<L, Head extends unknown[], N extends number, Side> =
  '100' extends keyof Head ?
    `${N}` extends keyof Head ?
      Side extends 'drop' ?
        After<L, N>
      : CutFixed<Head, N, Side>
    : Advance<After<L, Head['length']>, `${N}`, `${Head['length']}`, Head, Side>
  : Advance<L, `${N}`, '0', [], Side>;

type Advance<L, N extends string, Done, Taken extends unknown[], Side> =
  L extends readonly unknown[] ?
    Done extends N ?
      Side extends 'drop' ?
        [...L]
      : Taken
    : '0' extends keyof L ? Advance<Behind<L>, N, Increment<Done>, [...Taken, ...Front<L>], Side>
    : L extends readonly [] ?
      Side extends 'drop' ?
        []
      : Taken
    : Split<L> extends Ends<[], infer Rest, infer Tail> ?
      Side extends 'drop' ? [...L] | Suffixes<Tail, N, Done>
      : NumberLess<'100', N> extends true ? [...Taken, ...L[number][]]
      : Appended<Taken, Prefixes<Rest[number], Tail, Steps<Done, N>>>
    : never
  : never;

// With the rest too short, the count reaches into the tail.
type Suffixes<Tail, N, Done, Found = never> =
  Done extends N ? Found
  : Tail extends [unknown, ...infer Later] ? Suffixes<Later, N, Increment<Done>, Found | Later>
  : Found;

type Prefixes<Each, Tail extends unknown[], Room extends unknown[]> =
  Tail extends [] ? { [Index in keyof Room]?: Each }
  : ForEachRestLength<Each, Tail, Room, Room['length']>;

type ForEachRestLength<Each, L extends unknown[], Room, N extends number, Found = never> =
  Room extends [unknown, ...infer Smaller] ?
    ForEachRestLength<Each, [Each, ...L], Smaller, N, Found | CutFixed<L, N, 'take'>>
  : Found | CutFixed<L, N, 'take'>;

type Steps<From, To, Count extends 0[] = []> =
  From extends To ? Count : Steps<Increment<From>, To, [...Count, 0]>;

/** {@link Cut} from the other end. */
export type CutBack<L, N extends number, Side extends 'take' | 'drop'> =
  L extends readonly unknown[] ?
    IsWalkable<L> extends true ?
      Plain<L> extends (
        readonly [...infer Leading, ...Blank<Extract<Cut<L, N, 'take'>, unknown[]>>]
      ) ?
        Side extends 'drop' ?
          Leading
        : Cut<L, Leading['length'], 'drop'>
      : never
    : Reversed<Cut<Reversed<L>, N, Side>>
  : L;
