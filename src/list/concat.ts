import type { IsAny, IsUnion } from '../core/classification.js';
import type { CompileError, ErrorsIn, IsCompileError } from '../core/compile-error.js';
import type { Tally } from '../core/internal/decimal.js';
import type { IsFixed, Plain } from '../core/internal/plain.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { Template } from '../templates/internal/constraint.js';
import type { FoldUnchecked } from './fold.js';
import type { Gather, Select } from './internal/gather.js';
import type {
  Indices,
  IsWalkable,
  LengthOf,
  MaxLength,
  NotWalkable,
  TooLong,
} from './internal/shape.js';
import type { Ends, Split } from './internal/split.js';

/**
 * Joins several lists into one, as spreading each of them into a tuple would.
 *
 * C++: `mp_append`.
 *
 * @typeParam Lists - A list of lists.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Joined = List.Concat<[[1], [], [2, 3]]>; //=> [1, 2, 3]
 */
export type Concat<Lists extends readonly (readonly unknown[])[]> =
  Concatenated<Lists> extends unknown ? Bounded<Concatenated<Lists>, Lists[number][number][]>
  : never;

/** `Concat`, for lists that are known. */
export type Concatenated<Lists extends readonly (readonly unknown[])[]> =
  Lists extends unknown ?
    IsAny<Lists> extends true ? any[]
    : IsCompileError<Lists | Lists[number]> extends true ? ErrorsIn<Lists | Lists[number]>
    : IsFixed<Lists> extends true ? ConcatFixed<Plain<Lists>>
    : ConcatOpen<Split<Lists>>
  : never;

/**
 * Spreads every nested tuple into the list, at all levels. An array, a tuple with optional or rest
 * elements, and a union each stay one element.
 *
 * C++: `mp_flatten`, repeated.
 *
 * @typeParam L - The list: a tuple without optional or rest elements.
 * @throws `the list has no fixed length`, for an array, or a tuple with an optional or rest
 *   element.
 * @throws `the list has more than 9000 elements`.
 * @throws `the list nests more than 100 deep, or contains itself`.
 * @example
 * type Flat = List.Flatten<[1, [2, [3]], 4[]]>; //=> [1, 2, 3, 4[]]
 */
export type Flatten<L extends readonly unknown[]> =
  Flattened<L> extends unknown ? Bounded<Flattened<L>, unknown[]> : never;

type Flattened<L extends readonly unknown[]> =
  L extends unknown ?
    IsWalkable<L> extends true ?
      FlattenLevels<Plain<L>, []>
    : NotWalkable<L>
  : never;

// The lengths are added first: a tuple past the compiler's limit is an error that nothing can
// catch.
type Joined<Lists extends readonly unknown[], Keys extends string = Indices<Lists>> =
  MaxLength extends Keys ? TooLong
  : FoldUnchecked<Lists, '', AddLength> extends string ?
    Gather<Pick<Lists, Keys & keyof Lists>, Keys>
  : TooLong;

interface AddLength extends Template<[tally: string, list: readonly unknown[]]> {
  readonly type: FixedLength<this[1]> extends infer Length extends number ?
    WithinLimit<`${this[0]}${Tally<`${Length}`>}`>
  : never;
}

type WithinLimit<Sum> = Sum extends `${Tally<MaxLength>}|${string}` ? TooLong : Sum;

type FixedLength<L> =
  L extends readonly unknown[] ?
    number extends L['length'] ?
      LengthOf<Select<L>>
    : LengthOf<Required<L>>
  : never;

type Unlabelled<L> =
  L extends readonly unknown[] ?
    IsFixed<L> extends true ?
      Select<L>
    : Plain<L>
  : never;

type ConcatFixed<Lists> =
  Lists extends readonly unknown[] ? Joined<{ [Index in keyof Lists]: Unlabelled<Lists[Index]> }>
  : never;

type ConcatOpen<Parts> =
  Parts extends Ends<infer Head, infer Middle, infer Tail> ?
    Joined<[...Head, Extract<Middle[number], readonly unknown[]>[number][], ...Tail]>
  : never;

// One level a step: recursing into each element would reach the compiler's depth limit at once.
type FlattenLevels<L, Depth extends unknown[]> =
  L extends readonly unknown[] ?
    true extends { [Index in keyof L]: IsNested<L[Index]> }[number] ?
      Depth['length'] extends 100 ?
        CompileError<'the list nests more than 100 deep, or contains itself: flatten a part of it'>
      : FlattenLevels<Joined<AsChunks<L>>, [...Depth, 0]>
    : Select<L>
  : L;

type AsChunks<L extends readonly unknown[]> = {
  [Index in keyof L]: IsNested<L[Index]> extends true ? Plain<L[Index]> : [L[Index]];
};

type IsNested<Element> =
  [Element] extends [never] ? false
  : [Element] extends [readonly unknown[]] ?
    true extends IsAny<Element> | IsUnion<Element> ?
      false
    : IsFixed<Element>
  : false;
