import type { Below, IsCount, IsWideNumber } from '../core/internal/decimal.js';
import type { NumberLess } from '../core/internal/order.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { BadCount, Copies } from './internal/counts.js';
import type { Gather } from './internal/gather.js';
import type { MaxLength, TooLong } from './internal/shape.js';

/**
 * A tuple that holds one type several times.
 *
 * C++: `mp_repeat_c`.
 *
 * @typeParam T - The element.
 * @typeParam N - The length. `number` gives an array.
 * @throws `the count is not known, or no whole number`, for a count such as `-1` or `0.5`.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Vector = List.Repeat<number, 3>; //=> [number, number, number]
 */
export type Repeat<T, N extends number> =
  Repeated<T, N> extends unknown ? Bounded<Repeated<T, N>, T[]> : never;

/**
 * The tuple of the numbers from 0 up to, but not including, `N`.
 *
 * C++: `mp_iota_c`.
 *
 * @typeParam N - The length. `number` gives `number[]`.
 * @throws `the count is not known, or no whole number`, for a count such as `-1` or `0.5`.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Weekdays = List.Iota<5>; //=> [0, 1, 2, 3, 4]
 */
export type Iota<N extends number> =
  Counted<N> extends unknown ? Bounded<Counted<N>, number[]> : never;

type Repeated<T, N extends number> =
  IsWideNumber<N> extends true ? T[]
  : N extends unknown ?
    Misfit<N> extends false ?
      Copies<T, N>
    : Misfit<N>
  : never;

type Counted<N extends number> =
  IsWideNumber<N> extends true ? number[]
  : N extends unknown ?
    Misfit<N> extends false ?
      Numbers<Below<`${N}`>>
    : Misfit<N>
  : never;

type Numbers<Keys extends string> = Gather<
  { [Index in Keys]: [Index extends `${infer N extends number}` ? N : never] },
  Keys
>;

type Misfit<N extends number> =
  IsCount<N> extends false ? BadCount<N>
  : NumberLess<MaxLength, `${N}`> extends true ? TooLong
  : false;
