import type { IsAny } from '../core/classification.js';
import type { IsCount } from '../core/internal/decimal.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { UseDefault } from '../defaults/use-default.js';
import type { BadIndex, Distance, IsIndex } from './internal/counts.js';
import type { Cut, CutBack } from './internal/cut.js';
import type { Opened } from './internal/open.js';
import type { IsWalkable, LengthOf } from './internal/shape.js';
import type { Ends } from './internal/split.js';

/**
 * The first `N` elements of a list, or all of them if there are fewer. Labels are kept.
 *
 * C++: `mp_take_c`.
 *
 * @typeParam L - The list: a tuple or an array type.
 * @typeParam N - How many elements to keep.
 * @throws `the count is not known, or no whole number`, for a count such as `number`, `-1` or
 *   `0.5`.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Front = List.Take<[1, 2, 3], 2>; //=> [1, 2]
 */
export type Take<L extends readonly unknown[], N extends number> =
  Cut<L, N, 'take'> extends unknown ? Bounded<Cut<L, N, 'take'>, L[number][]> : never;

/**
 * A list without its first `N` elements. Labels are kept.
 *
 * C++: `mp_drop_c`.
 *
 * @typeParam L - The list: a tuple or an array type.
 * @typeParam N - How many elements to leave out. It may exceed the length.
 * @throws `the count is not known, or no whole number`, for a count such as `number`, `-1` or
 *   `0.5`.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Back = List.Drop<[1, 2, 3], 2>; //=> [3]
 */
export type Drop<L extends readonly unknown[], N extends number> =
  Cut<L, N, 'drop'> extends unknown ? Bounded<Cut<L, N, 'drop'>, L[number][]> : never;

/**
 * A part of a list, as the method `slice` gives it for an array. A negative position counts from
 * the end. Labels are kept.
 *
 * @typeParam L - The list: a tuple or an array type.
 * @typeParam From - The position of the first element to keep.
 * @typeParam To - The position of the first element to leave out. Without it, the part runs to the
 *   end.
 * @throws `the index is not known, or no whole number`, for an index such as `number` or `0.5`.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Params = [path: string, done: () => void];
 * type WithoutCallback = List.Slice<Params, 0, -1>; //=> [path: string]
 */
export type Slice<
  L extends readonly unknown[],
  From extends number,
  To extends number | UseDefault = UseDefault,
> = Sliced<L, From, To> extends unknown ? Bounded<Sliced<L, From, To>, L[number][]> : never;

type Sliced<L extends readonly unknown[], From extends number, To> =
  IsAny<L> extends true ? any[]
  : L extends unknown ?
    From extends unknown ?
      IsIndex<From> extends false ? BadIndex<From>
      : IsAny<To> extends true ? BadIndex<To>
      : To extends number ?
        IsIndex<To> extends true ?
          Between<L, From, To>
        : BadIndex<To>
      : Onwards<L, From>
    : never
  : never;

type Onwards<L, From extends number> =
  IsCount<From> extends true ? Cut<L, From, 'drop'> : CutBack<L, Distance<From>, 'take'>;

type LengthFrom<L, From extends number> =
  LengthOf<CutBack<L, Distance<From>, 'drop'>> extends infer Length extends number ? Length : never;

type Between<L extends readonly unknown[], From extends number, To extends number> =
  IsCount<To> extends false ? CutBack<Onwards<L, From>, Distance<To>, 'drop'>
  : IsCount<From> extends true ? Cut<Cut<L, To, 'take'>, From, 'drop'>
  : IsWalkable<L> extends true ? Cut<Cut<L, To, 'take'>, LengthFrom<L, From>, 'drop'>
  : // The two ends move against each other, so little can be said.
  Opened<L> extends Ends ? L[number][]
  : Opened<L>;
