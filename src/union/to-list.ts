import type { CompileError } from '../core/compile-error.js';
import type { Increment } from '../core/internal/decimal.js';
import type { InferenceSite, Uninferred } from '../core/internal/inference.js';
import type { IsLess } from '../core/internal/order.js';
import type { IsTrue } from '../core/internal/truth.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { Sorted } from '../list/internal/merge-sort.js';
import type { Indexed, Indices, LengthOf } from '../list/internal/shape.js';
import type { Template } from '../templates/internal/constraint.js';
import type { InstantiateTwo } from '../templates/internal/slots.js';
import type { Listed } from './internal/listed.js';

/**
 * The number of members of a union. `boolean` has two, and `never` has none. `any` and `unknown`
 * count as one.
 *
 * @typeParam U - The union, of up to 9,000 literals.
 * @throws `the union has more than 200 members that are not literals`.
 * @example
 * type Three = Union.Size<'a' | boolean>; //=> 3
 */
export type Size<U> =
  LengthOf<Listed<U>> extends unknown ? Bounded<LengthOf<Listed<U>>, number> : never;

/**
 * The members of a union as a sorted tuple. It sorts because the compiler's own order changes
 * between versions. Numbers, bigints and strings come in ascending order, then `false`, `true`,
 * `null` and `undefined`.
 *
 * @typeParam U - The union, of up to 1,000 members.
 * @typeParam Order - A comparator, which other kinds of member need: a template that gives `true`
 *   if its first argument goes before its second.
 * @throws `only literals have an order`, if a comparator is needed and missing.
 * @throws `two members tie, so their order would depend on the compiler`.
 * @throws `the union has more than 200 members that are not literals`.
 * @example
 * type Sizes = Union.ToList<'s' | 'l' | 'm'>; //=> ['l', 'm', 's']
 */
export type ToList<U, Order extends Template<[U, U]> = never> =
  InOrder<Listed<U>, [Order] extends [never] ? Natural : Order> extends unknown ?
    Bounded<InOrder<Listed<U>, [Order] extends [never] ? Natural : Order>, Uninferred<U>[]>
  : InferenceSite<ListOfLowRank<U>, U>;

// A call with no other argument may infer `U` from the list. What the compiler infers to a
// conditional in a parameter ranks below every other argument, so the list cannot widen the union.
type ListOfLowRank<U> = { indexOf(member: NoInfer<U> extends never ? never : U): number };

type InOrder<L, Order extends Template> =
  L extends unknown[] ? Strictly<Sorted<L, Order>, Order> : L;

type Strictly<L, Order extends Template> =
  L extends unknown[] ?
    [Ties<L, Indices<L>, Order>] extends [never] ?
      L
    : CompileError<
        'two members tie, so their order would depend on the compiler: pass a comparator that tells them apart',
        Ties<L, Indices<L>, Order>
      >
  : L;

type Ties<
  L extends Indexed,
  Keys extends string,
  Order extends Template,
  Index extends string = Keys,
> =
  Index extends unknown ?
    Increment<Index> extends Keys ?
      IsTrue<InstantiateTwo<Order, L[Index], L[Increment<Index>]>> extends true ?
        never
      : L[Index] | L[Increment<Index>]
    : never
  : never;

interface Natural extends Template<[unknown, unknown]> {
  readonly type: Before<this[0], this[1]>;
}

// `IsLess` has the error for what is no literal.
type Before<A, B> =
  Rank<A> extends Rank<B> ? IsLess<A, B>
  : 'other' extends Rank<A> | Rank<B> ? IsLess<A, B>
  : IsLess<Rank<A>, Rank<B>>;

type Rank<T> =
  T extends number ? 0
  : T extends bigint ? 1
  : T extends string ? 2
  : T extends false ? 3
  : T extends true ? 4
  : T extends null ? 5
  : T extends undefined ? 6
  : 'other';
