import type { CompileError } from '../../core/compile-error.js';
import type { Below, IsWideNumber } from '../../core/internal/decimal.js';
import type { Gather } from './gather.js';

/** A tuple of `Count` times `T`. */
export type Copies<T, Count extends number, Keys extends string = Below<`${Count}`>> = Gather<
  { [Index in Keys]: [T] },
  Keys
>;

/** `N` if it is negative, without its sign; else `never`. */
export type Distance<N> =
  `${N & number}` extends `-${infer FromEnd extends number}` ? FromEnd : never;

/** Whether `N` is a literal such as `2` or `-1`. */
export type IsIndex<N extends number> =
  IsWideNumber<N> extends true ? false
  : `${N}` extends `${bigint}` ? true
  : false;

export type BadCount<N> =
  N extends unknown ? CompileError<'the count is not known, or no whole number: pass 0, 1, 2, …', N>
  : never;

export type BadIndex<N> =
  N extends unknown ?
    CompileError<'the index is not known, or no whole number: pass 0, 1, 2, … or -1, -2, …', N>
  : never;
