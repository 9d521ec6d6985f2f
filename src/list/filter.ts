import type { Holds } from '../constraints/internal/holds.js';
import type { Proof } from '../constraints/internal/proof.js';
import type { CompileError } from '../core/compile-error.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { InvariantIn } from '../core/internal/variance.js';
import type { Template } from '../templates/internal/constraint.js';
import type { Gather } from './internal/gather.js';
import type { Elements, MiddleWhere, Opened } from './internal/open.js';
import type { Indexed, Indices, IsWalkable, LengthOf } from './internal/shape.js';
import type { Appended, Ends } from './internal/split.js';

/**
 * The elements for which a predicate holds, in their order.
 *
 * C++: `mp_filter`.
 *
 * @typeParam L - The list: a tuple or an array type.
 * @typeParam P - A predicate: a template that gives `true` or `false` for one element.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Texts = List.Filter<[1, 'a', 2, 'b'], ConvertibleTo<string>>;
 * //=> ['a', 'b']
 */
export type Filter<L extends readonly unknown[], P extends Template<[Elements<L>]>> =
  Sifted<L, P, true> extends unknown ? Bounded<Sifted<L, P, true>, (L[number] & Proof<P>)[]>
  : never;

/**
 * Splits a list in two: first the elements for which a predicate holds, then the others.
 *
 * C++: `mp_partition`.
 *
 * @typeParam L - The list: a tuple or an array type.
 * @typeParam P - A predicate: a template that gives `true` or `false` for one element.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Split = List.Partition<[1, 'a', 2], ConvertibleTo<string>>;
 * //=> [['a'], [1, 2]]
 */
export type Partition<L extends readonly unknown[], P extends Template<[Elements<L>]>> =
  Halves<L, P> extends unknown ? Bounded<Halves<L, P>, [(L[number] & Proof<P>)[], L[number][]]>
  : never;

/**
 * The number of elements for which a predicate holds.
 *
 * C++: `mp_count_if`.
 *
 * @typeParam L - The list: a tuple or an array type.
 * @typeParam P - A predicate: a template that gives `true` or `false` for one element.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Numbers = List.Count<[1, 'a', 2], ConvertibleTo<number>>; //=> 2
 */
export type Count<L extends readonly unknown[], P extends Template<[Elements<L>]>> =
  Sifted<L, P, true> extends unknown ? Bounded<LengthOf<Sifted<L, P, true>>, number> : never;

/** The elements for which `P` gives `Wanted`. */
export type Sifted<L extends readonly unknown[], P extends Template, Wanted> =
  L extends unknown ?
    InvariantIn<
      P,
      IsWalkable<L> extends true ? Where<L, Indices<L>, P, Wanted>
      : SiftedOpen<Opened<L>, P, Wanted>
    >
  : never;

type SiftedOpen<Parts, P extends Template, Wanted> =
  Parts extends 'any' ? any[]
  : Parts extends Ends<infer Head, infer Middle, infer Tail> ?
    Appended<
      Appended<Where<Head, Indices<Head>, P, Wanted>, MiddleWhere<Middle, P, Wanted>>,
      Where<Tail, Indices<Tail>, P, Wanted>
    >
  : Parts;

type Halves<L extends readonly unknown[], P extends Template> =
  L extends unknown ?
    Sifted<L, P, true> extends CompileError ?
      Sifted<L, P, true>
    : [Sifted<L, P, true>, Sifted<L, P, false>]
  : never;

type Where<L extends Indexed, Keys extends string, P extends Template, Wanted> = Gather<
  { [Index in Keys]: Holds<P, L[Index]> extends Wanted ? [L[Index]] : [] },
  Keys
>;
