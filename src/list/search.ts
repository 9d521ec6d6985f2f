import type { Proof } from '../constraints/internal/proof.js';
import type { SameAs } from '../constraints/predicates.js';
import type { CompileError } from '../core/compile-error.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { InvariantIn } from '../core/internal/variance.js';
import type { Template } from '../templates/internal/constraint.js';
import type { FirstSame, FirstWhere, NotFound } from './internal/first.js';
import type { Elements, MiddleWhere, Opened } from './internal/open.js';
import type { IsWalkable } from './internal/shape.js';
import type { Ends } from './internal/split.js';

/**
 * The first element for which a predicate holds.
 *
 * C++: `mp_find_if`.
 *
 * @typeParam L - The list: a tuple without optional or rest elements.
 * @typeParam P - A predicate: a template that gives `true` or `false` for one element.
 * @typeParam Fallback - The result if there is no such element. Without it, the result is then an
 *   error.
 * @throws `no element satisfies the predicate`, if there is none and no fallback.
 * @throws `the list has no fixed length`, for an array, or a tuple with an optional or rest
 *   element.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Text = List.Find<[1, 'a', 'b'], ConvertibleTo<string>>; //=> 'a'
 */
export type Find<
  L extends readonly unknown[],
  P extends Template<[L[number]]>,
  Fallback = CompileError<'no element satisfies the predicate: pass a fallback', P>,
> =
  FirstOr<L, P, Fallback> extends unknown ?
    Bounded<FirstOr<L, P, Fallback>, (L[number] & Proof<P>) | Exclude<Fallback, CompileError>>
  : never;

type FirstOr<L extends readonly unknown[], P extends Template, Fallback> =
  L extends unknown ?
    FirstWhere<L, P, true> extends `${infer Index extends number}` ?
      L[Index]
    : IfFound<FirstWhere<L, P, true>, never, Fallback>
  : never;

/**
 * Tells whether a predicate holds for at least one element. It gives `boolean` if that depends on
 * an element that may be absent.
 *
 * C++: `mp_any_of`.
 *
 * @typeParam L - The list: a tuple or an array type.
 * @typeParam P - A predicate: a template that gives `true` or `false` for one element.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type HasText = List.Any<[1, 'a'], ConvertibleTo<string>>; //=> true
 */
export type Any<L extends readonly unknown[], P extends Template<[Elements<L>]>> =
  Some<L, P, true> extends unknown ? Bounded<IfFound<Some<L, P, true>, true, false>, boolean>
  : never;

/**
 * Tells whether a predicate holds for every element. It gives `boolean` if that depends on an
 * element that may be absent.
 *
 * C++: `mp_all_of`.
 *
 * @typeParam L - The list: a tuple or an array type.
 * @typeParam P - A predicate: a template that gives `true` or `false` for one element.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type OnlyText = List.All<[1, 'a'], ConvertibleTo<string>>; //=> false
 */
export type All<L extends readonly unknown[], P extends Template<[Elements<L>]>> =
  Some<L, P, false> extends unknown ? Bounded<IfFound<Some<L, P, false>, false, true>, boolean>
  : never;

/**
 * Tells whether a list has an element that is identical to `T`. Being assignable is not enough. It
 * gives `boolean` if that element may be absent.
 *
 * C++: `mp_contains`.
 *
 * @typeParam L - The list: a tuple or an array type.
 * @typeParam T - The type to look for.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Exactly = List.Contains<[1, 2], number>; //=> false
 */
export type Contains<L extends readonly unknown[], T> =
  SomeSame<L, T> extends unknown ? Bounded<IfFound<SomeSame<L, T>, true, false>, boolean> : never;

/**
 * The position of the first element that is identical to `T`, or `-1` if there is none.
 *
 * C++: `mp_find`.
 *
 * @typeParam L - The list: a tuple without optional or rest elements.
 * @typeParam T - The type to look for.
 * @throws `the list has no fixed length`, for an array, or a tuple with an optional or rest
 *   element.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Position = List.IndexOf<[string, Date, Date], Date>; //=> 1
 */
export type IndexOf<L extends readonly unknown[], T> =
  FirstSame<L, T> extends unknown ? Bounded<AsNumber<FirstSame<L, T>>, number> : never;

/**
 * The position of the first element for which a predicate holds, or `-1` if there is none.
 *
 * C++: `mp_find_if`.
 *
 * @typeParam L - The list: a tuple without optional or rest elements.
 * @typeParam P - A predicate: a template that gives `true` or `false` for one element.
 * @throws `the list has no fixed length`, for an array, or a tuple with an optional or rest
 *   element.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Second = List.FindIndex<[1, 'a', 'b'], ConvertibleTo<string>>; //=> 1
 */
export type FindIndex<L extends readonly unknown[], P extends Template<[L[number]]>> =
  AsNumber<FirstWhere<L, P, true>> extends unknown ?
    Bounded<AsNumber<FirstWhere<L, P, true>>, number>
  : never;

type IfFound<Outcome, Yes, No> =
  Outcome extends NotFound ? No
  : Outcome extends string ? Yes
  : Outcome;

type AsNumber<Outcome> =
  Outcome extends `${infer Index extends number}` ? Index : IfFound<Outcome, never, -1>;

type Some<L extends readonly unknown[], P extends Template, Wanted> =
  L extends unknown ?
    IsWalkable<L> extends true ?
      FirstWhere<L, P, Wanted>
    : InvariantIn<P, SomeOpen<Opened<L>, P, Wanted>>
  : never;

type SomeSame<L extends readonly unknown[], T> =
  L extends unknown ?
    IsWalkable<L> extends true ?
      FirstSame<L, T>
    : SomeOpen<Opened<L>, SameAs<T>, true>
  : never;

// An element that may be absent is both found and not found.
type SomeOpen<Parts, P extends Template, Wanted> =
  Parts extends 'any' ? 'somewhere' | NotFound
  : Parts extends Ends<infer Head, infer Middle, infer Tail> ?
    FirstWhere<[...Head, ...Tail], P, Wanted> extends NotFound ?
      NotFound | (MiddleWhere<Middle, P, Wanted> extends [] ? never : 'somewhere')
    : 'somewhere'
  : Parts;
