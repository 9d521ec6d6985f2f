import type { CompileError, IsCompileError } from '../core/compile-error.js';
import type { Below, IsCount } from '../core/internal/decimal.js';
import type { IsFixed, IsPlain, Plain } from '../core/internal/plain.js';
import type { OnceDecided } from '../core/internal/undecided.js';
import type { Backwards, Select } from './internal/gather.js';
import type { Indexed, Indices } from './internal/shape.js';
import type { Ends, Split, Variants } from './internal/split.js';

/**
 * The number of elements in a list. It is `number` for an array, and for a tuple with a rest
 * element.
 *
 * C++: `mp_size`.
 *
 * @typeParam L - The list: a tuple or an array type.
 * @example
 * type Two = List.Size<[string, Date]>; //=> 2
 */
export type Size<L extends readonly unknown[]> =
  L extends unknown ?
    IsCompileError<L> extends true ? OnceDecided<L, L>
    : number extends L['length'] ? number
    : L['length']
  : never;

/**
 * The element at a position. If the list may be too short to have it, the result includes
 * `undefined`.
 *
 * C++: `mp_at_c`.
 *
 * @typeParam L - The list: a tuple or an array type.
 * @typeParam Index - A position, counted from 0. A negative one counts from the end, so `-1` is the
 *   last.
 * @throws `the list has no element …`, if the index is outside the list.
 * @example
 * type Second = List.At<[string, Date, 3], 1>; //=> Date
 * type Final = List.At<[string, Date, 3], -1>; //=> 3
 */
export type At<L extends readonly unknown[], Index extends number> =
  L extends unknown ?
    Index extends unknown ?
      `${Index}` extends keyof L ? L[Index]
      : IsCompileError<L> extends true ? OnceDecided<L, L>
      : number extends Index ? L[number] | undefined
      : IsPlain<L> extends false ? At<Extract<Plain<L>, readonly unknown[]>, Index>
      : IsCount<Index> extends true ? PastTheHead<L, Index>
      : `${Index}` extends `-${infer Distance extends number}` ? FromTheEnd<L, Distance, Index>
      : NoElement<Index>
    : never
  : never;

/**
 * The first element of a list. If the list may be empty, the result includes `undefined`.
 *
 * C++: `mp_front`.
 *
 * @typeParam L - The list: a tuple or an array type.
 * @throws `the list has no element 0`, for the empty tuple.
 * @example
 * type Head = List.First<[string, Date]>; //=> string
 */
export type First<L extends readonly unknown[]> = At<L, 0>;

/**
 * The last element of a list. If the list may be empty, the result includes `undefined`.
 *
 * C++: `mp_back`.
 *
 * @typeParam L - The list: a tuple or an array type.
 * @throws `the list has no element -1`, for the empty tuple.
 * @example
 * type Final = List.Last<[string, Date]>; //=> Date
 */
export type Last<L extends readonly unknown[]> =
  L extends readonly [...unknown[], infer Final] ?
    // Nothing is inferred from a brand or a subclass.
    unknown extends Final ?
      At<L, -1>
    : Final
  : At<L, -1>;

/** The error for an index outside the list. */
export type NoElement<Index extends number> =
  Index extends unknown ?
    CompileError<`the list has no element ${Index}: pass a whole number within its size`>
  : never;

type PastTheHead<L extends readonly unknown[], Index extends number> =
  number extends L['length'] ?
    Split<L> extends Ends<infer Head, infer Middle, infer Tail> ?
      | (Tail extends [] ? L[Index]
        : Middle[number] | Within<[...Head, ...Tail], `${Index}`, keyof Head>)
      | UndefinedUnless<`${Index}`, [...Head, ...Tail]>
    : never
  : NoElement<Index>;

type FromTheEnd<L extends readonly unknown[], Distance extends number, Index extends number> =
  IsCount<Distance> extends false ? NoElement<Index>
  : number extends L['length'] ? InEach<Variants<L>, `${Distance}`>
  : `${Distance}` extends keyof [never, ...L] ?
    IsFixed<L> extends true ?
      Countdown<L>[Distance]
    : InEach<Variants<L>, `${Distance}`>
  : NoElement<Index>;

type InEach<L, Distance extends string> =
  L extends readonly unknown[] ?
    number extends L['length'] ? Uncertain<Split<L>, Distance>
    : Distance extends keyof Countdown<L> ? Countdown<L>[Distance]
    : undefined
  : never;

// Element 1 is the last.
type Countdown<L extends Indexed> =
  Select<L, Indices<L>, Backwards> extends infer Reversed extends unknown[] ? [never, ...Reversed]
  : never;

// The middle may be empty or long, so any element between the tail and `Distance` can end up there.
type Uncertain<Parts, Distance extends string> =
  Parts extends Ends<infer Head, infer Middle, infer Tail> ?
    Distance extends keyof Countdown<Tail> ?
      Countdown<Tail>[Distance]
    : | Middle[number]
      | Within<Countdown<[...Head, ...Tail]>, Distance, keyof Countdown<Tail>>
      | UndefinedUnless<Distance, [never, ...Head, ...Tail]>
  : never;

type Within<L extends Indexed, Distance extends string, Skipped> = ElementsAt<
  L,
  Exclude<Distance extends keyof L ? Below<Distance> | Distance : Indices<L>, Skipped>
>;

// `L[never]` would be every element.
type ElementsAt<L extends Indexed, Index> = Index extends string ? L[Index] : never;

type UndefinedUnless<Index, Certain> = Index extends keyof Certain ? never : undefined;
