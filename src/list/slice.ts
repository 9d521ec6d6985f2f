import type { CompileError } from '../core/compile-error.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { Below, IsCount } from '../core/internal/decimal.js';
import type { Select } from './internal/gather.js';
import type { Indices, IsWalkable, NotWalkable } from './internal/shape.js';

/**
 * The first `N` elements, or all if there are fewer. C++: `mp_take_c`.
 *
 * @example
 * type Front = List.Take<[1, 2, 3], 2>; //=> [1, 2]
 */
export type Take<L extends readonly unknown[], N extends number> =
  Slice<L, N, 'take'> extends unknown ? Bounded<Slice<L, N, 'take'>, L[number][]> : never;

/**
 * All but the first `N` elements. C++: `mp_drop_c`.
 *
 * @example
 * type Back = List.Drop<[1, 2, 3], 2>; //=> [3]
 */
export type Drop<L extends readonly unknown[], N extends number> =
  Slice<L, N, 'drop'> extends unknown ? Bounded<Slice<L, N, 'drop'>, L[number][]> : never;

type Slice<L extends readonly unknown[], N extends number, Side> =
  L extends unknown ?
    N extends unknown ?
      IsWalkable<L> extends false ? NotWalkable<L>
      : IsCount<N> extends false ?
        CompileError<'the count is not known, or no whole number: pass 0, 1, 2, …', N>
      : Select<
          L,
          Side extends 'take' ? Leading<Indices<L>, N> : Exclude<Indices<L>, Leading<Indices<L>, N>>
        >
    : never
  : never;

type Leading<Keys extends string, N extends number> = `${N}` extends Keys ? Below<`${N}`> : Keys;
