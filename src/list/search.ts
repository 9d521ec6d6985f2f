import type { Holds } from '../constraints/internal/holds.js';
import type { CompileError } from '../core/compile-error.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { IsSameOnceKnown } from '../core/internal/sameness.js';
import type { InvariantIn } from '../core/internal/variance.js';
import type { Template } from '../templates/internal/constraint.js';
import type { Digit, Increment } from '../core/internal/decimal.js';
import type { Progress, Scan, Visitor } from './internal/scan.js';
import type { Indexed, Indices, IsWalkable, NotWalkable } from './internal/shape.js';

/**
 * The first element that satisfies `P`, else `Fallback`, else an error. C++: `mp_find_if`.
 *
 * @example
 * type Text = List.Find<[1, 'a', 'b'], ConvertibleTo<string>>; //=> 'a'
 */
export type Find<
  L extends readonly unknown[],
  P extends Template<[L[number]]>,
  Fallback = CompileError<'no element satisfies the predicate: pass a fallback', P>,
> = FirstOr<L, P, Fallback> extends infer Result ? Result : never;

type FirstOr<L extends readonly unknown[], P extends Template, Fallback> =
  L extends unknown ?
    FirstWhere<L, P, true> extends `${infer Index extends number}` ?
      L[Index]
    : IfFound<FirstWhere<L, P, true>, never, Fallback>
  : never;

/**
 * Whether some element satisfies `P`. C++: `mp_any_of`.
 *
 * @example
 * type HasText = List.Any<[1, 'a'], ConvertibleTo<string>>; //=> true
 */
export type Any<L extends readonly unknown[], P extends Template<[L[number]]>> =
  FirstWhere<L, P, true> extends unknown ?
    Bounded<IfFound<FirstWhere<L, P, true>, true, false>, boolean>
  : never;

/**
 * Whether every element satisfies `P`. C++: `mp_all_of`.
 *
 * @example
 * type OnlyText = List.All<[1, 'a'], ConvertibleTo<string>>; //=> false
 */
export type All<L extends readonly unknown[], P extends Template<[L[number]]>> =
  FirstWhere<L, P, false> extends unknown ?
    Bounded<IfFound<FirstWhere<L, P, false>, false, true>, boolean>
  : never;

/**
 * Whether some element is identical to `T`. C++: `mp_contains`.
 *
 * @example
 * type Exactly = List.Contains<[1, 2], number>; //=> false
 */
export type Contains<L extends readonly unknown[], T> =
  FirstSame<L, T> extends unknown ? Bounded<IfFound<FirstSame<L, T>, true, false>, boolean> : never;

/**
 * The index of the first element that is identical to `T`, or `-1`. C++: `mp_find`.
 *
 * @example
 * type Position = List.IndexOf<[string, Date, Date], Date>; //=> 1
 */
export type IndexOf<L extends readonly unknown[], T> =
  FirstSame<L, T> extends unknown ? Bounded<AsNumber<FirstSame<L, T>>, number> : never;

type NotFound = 'not found';

// A search gives an index, `NotFound`, or an error.
type IfFound<Outcome, Yes, No> =
  Outcome extends NotFound ? No
  : Outcome extends string ? Yes
  : Outcome;

type AsNumber<Outcome> =
  Outcome extends `${infer Index extends number}` ? Index : IfFound<Outcome, never, -1>;

type FirstWhere<L extends readonly unknown[], P extends Template, Wanted> =
  L extends unknown ? InvariantIn<P, Search<L, LookWhere<L, Indices<L>, P, Wanted>>> : never;

// `FirstWhere` with `SameAs` gives the same answer, at twice the cost.
type FirstSame<L extends readonly unknown[], T> =
  L extends unknown ? Search<L, LookFor<L, Indices<L>, T>> : never;

type Search<L extends readonly unknown[], Look extends Visitor> =
  IsWalkable<L> extends true ? Scan<Indices<L>, Look, NotFound> : NotWalkable<L>;

interface LookWhere<L extends Indexed, Keys, P extends Template, Wanted> extends Visitor {
  readonly type: Lowest<HitsWhere<L, InBlock<this[1], Keys>, P, Wanted>, `${this[1]}0`>;
}

type HitsWhere<L extends Indexed, Index extends string, P extends Template, Wanted> =
  Index extends unknown ?
    Holds<P, L[Index]> extends Wanted ?
      Index
    : never
  : never;

interface LookFor<L extends Indexed, Keys, T> extends Visitor {
  readonly type: Lowest<HitsSame<L, InBlock<this[1], Keys>, T>, `${this[1]}0`>;
}

type HitsSame<L extends Indexed, Index extends string, T> =
  Index extends unknown ?
    IsSameOnceKnown<L[Index], T> extends true ?
      Index
    : never
  : never;

type InBlock<Prefix extends string, Keys> =
  `${Prefix}9` extends Keys ? `${Prefix}${Digit}` : Extract<`${Prefix}${Digit}`, Keys>;

type Lowest<Hits, From> =
  [Hits] extends [never] ? Progress<NotFound, false> : Progress<FirstFrom<Hits, From>, true>;

type FirstFrom<Hits, Index> = Index extends Hits ? Index : FirstFrom<Hits, Increment<Index>>;
