import type { IsCount } from '../core/internal/decimal.js';
import type { IsFixed, Plain } from '../core/internal/plain.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { NoElement } from './access.js';
import type { BadIndex, Copies, Distance, IsIndex } from './internal/counts.js';
import type { Cut, CutBack } from './internal/cut.js';
import type { Opened } from './internal/open.js';
import type { MaxLength, NotWalkable, TooLong } from './internal/shape.js';
import type { Behind, Ends, Front } from './internal/split.js';

/**
 * The list with one element replaced. Labels are kept.
 *
 * C++: `mp_replace_at_c`.
 *
 * @typeParam L - The list: a tuple or an array type.
 * @typeParam Index - A position, counted from 0. A negative one counts from the end, so `-1` is the
 *   last.
 * @typeParam T - The new element.
 * @throws `the list has no element …`, if the index is outside the list.
 * @throws `the index is not known, or no whole number`, for an index such as `number` or `0.5`.
 * @throws `the list has no fixed length`, if the position depends on an optional or rest element.
 * @example
 * type ByNumber = List.SetAt<[id: string, at: Date], 0, number>;
 * //=> [id: number, at: Date]
 */
export type SetAt<L extends readonly unknown[], Index extends number, T> =
  Edited<L, Index, 'set', T> extends unknown ?
    Bounded<Edited<L, Index, 'set', T>, (L[number] | T)[]>
  : never;

/**
 * The list with one element added. The new element goes before the one at `Index`, or at the end if
 * `Index` is the length. Labels are kept.
 *
 * C++: `mp_insert_c`.
 *
 * @typeParam L - The list: a tuple or an array type.
 * @typeParam Index - A position, counted from 0. A negative one counts from the end, so `-1` is the
 *   last.
 * @typeParam T - The new element.
 * @throws `the list has no element …`, if the index is outside the list.
 * @throws `the index is not known, or no whole number`, for an index such as `number` or `0.5`.
 * @throws `the list has no fixed length`, if the position depends on an optional or rest element.
 * @example
 * type Three = List.InsertAt<[1, 3], 1, 2>; //=> [1, 2, 3]
 */
export type InsertAt<L extends readonly unknown[], Index extends number, T> =
  Edited<L, Index, 'insert', T> extends unknown ?
    Bounded<Edited<L, Index, 'insert', T>, (L[number] | T)[]>
  : never;

/**
 * The list with one element removed. Labels are kept.
 *
 * C++: `mp_erase_c`.
 *
 * @typeParam L - The list: a tuple or an array type.
 * @typeParam Index - A position, counted from 0. A negative one counts from the end, so `-1` is the
 *   last.
 * @throws `the list has no element …`, if the index is outside the list.
 * @throws `the index is not known, or no whole number`, for an index such as `number` or `0.5`.
 * @throws `the list has no fixed length`, if the position depends on an optional or rest element.
 * @example
 * type Two = List.RemoveAt<[1, 2, 3], -1>; //=> [1, 2]
 */
export type RemoveAt<L extends readonly unknown[], Index extends number> =
  Edited<L, Index, 'remove', never> extends unknown ?
    Bounded<Edited<L, Index, 'remove', never>, L[number][]>
  : never;

type Edited<L extends readonly unknown[], Index extends number, How, T> =
  L extends unknown ?
    Index extends unknown ?
      Opened<L> extends 'any' ? any[]
      : Opened<L> extends Ends<infer Head, any, infer Tail> ?
        IsIndex<Index> extends false ? BadIndex<Index>
        : IsCount<Index> extends true ? FromFront<L, Head, Index, How, T>
        : FromBack<L, IsFixed<L> extends true ? L : Tail, Index, How, T>
      : Opened<L>
    : never
  : never;

// An optional element can be changed or removed, but nothing that is required can follow it.
type FromFront<L extends readonly unknown[], Head extends unknown[], Index extends number, How, T> =
  `${Index}` extends keyof (How extends 'insert' ? [...Head, T] : Plain<L>) ?
    Spliced<Cut<L, Index, 'take'>, Cut<L, Index, 'drop'>, How, T>
  : Outside<L, Index>;

type FromBack<
  L extends readonly unknown[],
  End extends readonly unknown[],
  Index extends number,
  How,
  T,
> =
  `${Distance<Index>}` extends keyof End | `${End['length']}` ?
    Plain<L> extends readonly [...infer Leading, ...Copies<unknown, Distance<Index>>] ?
      Spliced<Leading, CutBack<End, Distance<Index>, 'take'>, How, T>
    : never
  : Outside<L, Index>;

type Outside<L extends readonly unknown[], Index extends number> =
  IsFixed<L> extends true ? NoElement<Index> : NotWalkable<L>;

type Spliced<Before, From, How, T> =
  [Before, From] extends [infer Leading extends unknown[], infer Rest extends unknown[]] ?
    How extends 'insert' ? WithinLimit<[...Leading, T, ...Rest]>
    : How extends 'set' ? [...Leading, ...Holding<Front<Rest>, T>, ...Behind<Rest>]
    : [...Leading, ...Behind<Rest>]
  : never;

type Holding<One extends unknown[], T> = { [Index in keyof One]: T };

type WithinLimit<L> = MaxLength extends keyof L ? TooLong : L;
