import type { CompileError } from '../../core/compile-error.js';
import type { IsFixed } from '../../core/internal/plain.js';
import type { Reject } from '../../core/internal/reject.js';

/** A list as the walks read it: by an index that is a decimal string. Every tuple fits. */
export type Indexed = Record<string, any>;

/**
 * The indices of a list. The compiler does not cache `keyof`, so work it out once and pass it on:
 * `Index extends keyof L` for each index takes quadratic time.
 */
export type Indices<L> = keyof L & `${number}`;

/** `L['length']` without making the compiler prove first that `L` is a list. An error stays. */
export type LengthOf<L> = L extends { length: infer Length extends number } ? Length : L;

/** The compiler's tuples end at 9,999 elements, and its loops at 1,000 steps. */
export type MaxLength = '9000';

/** The limit for algorithms that build their result one element at a time. */
export type MaxSortLength = '1000';

/** Whether a list is fixed, and has at most `Limit` elements. */
export type IsWalkable<L extends readonly unknown[], Limit = MaxLength> =
  Limit extends keyof L ? false : IsFixed<L>;

/** Why a list is not walkable. */
export type NotWalkable<L extends readonly unknown[], Limit extends string = MaxLength> =
  IsFixed<L> extends true ? TooLong<Limit>
  : Reject<L, 'the list has no fixed length: pass a tuple without optional or rest elements'>;

export type TooLong<Limit extends string = MaxLength> =
  Limit extends unknown ? CompileError<`the list has more than ${Limit} elements: split it`>
  : never;
