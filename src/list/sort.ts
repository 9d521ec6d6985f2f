import type { CompileError } from '../core/compile-error.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { Template } from '../templates/internal/constraint.js';
import type { InstantiateOne, InstantiateTwo } from '../templates/internal/slots.js';
import type { Less } from '../templates/less.js';
import type { Sorted } from './internal/merge-sort.js';
import type { Results } from './internal/results.js';
import type { MaxSortLength } from './internal/shape.js';

/**
 * Sorts a list. Elements that tie keep their order. If the comparator gives an error, that error is
 * the result.
 *
 * C++: `mp_sort`, but stable.
 *
 * @typeParam L - The list: a tuple without optional or rest elements.
 * @typeParam Order - A comparator, such as `Less`: a template that gives `true` if its first
 *   argument goes before its second.
 * @throws `the list has no fixed length`, for an array, or a tuple with an optional or rest
 *   element.
 * @throws `the list has more than 1000 elements`.
 * @example
 * type Ascending = List.Sort<[3, 1, 2], Less>; //=> [1, 2, 3]
 *
 * interface Narrower extends Template<[unknown, unknown]> {
 *   type: Not<IsConvertible<this[1], this[0]>>;
 * }
 * type Sorted = List.Sort<[unknown, 1, number], Narrower>;
 * //=> [1, number, unknown]
 */
export type Sort<L extends readonly unknown[], Order extends Template<[L[number], L[number]]>> =
  Sorted<L, Order> extends unknown ? Bounded<Sorted<L, Order>, L[number][]> : never;

/**
 * Sorts a list by a key that a template gives for each element. Elements that tie keep their order.
 *
 * @typeParam L - The list: a tuple without optional or rest elements.
 * @typeParam F - A template that gives the key of one element.
 * @typeParam Order - A comparator for two keys. The default is `Less`.
 * @throws `the comparator does not accept these keys`, for example if numbers and strings are
 *   mixed.
 * @throws `the list has no fixed length`, for an array, or a tuple with an optional or rest
 *   element.
 * @throws `the list has more than 1000 elements`.
 * @example
 * type ByAge = List.SortBy<[{ age: 30 }, { age: 4 }], Op.Get<'age'>>;
 * //=> [{ age: 4 }, { age: 30 }]
 */
export type SortBy<
  L extends readonly unknown[],
  F extends Template<[L[number]]>,
  Order extends Template<[never, never]> = Less,
> = SortedBy<L, F, Order> extends unknown ? Bounded<SortedBy<L, F, Order>, L[number][]> : never;

type SortedBy<L extends readonly unknown[], F extends Template, Order extends Template> =
  L extends unknown ? WithKeys<L, Results<L, F, MaxSortLength>, F, Order> : never;

type WithKeys<L extends readonly unknown[], Keys, F extends Template, Order extends Template> =
  Keys extends (infer Key)[] ?
    Order extends Template<[Key, Key]> ?
      Sorted<L, ByKey<F, Order>>
    : CompileError<
        'the comparator does not accept these keys: give only numbers or only strings, or pass a comparator',
        Key
      >
  : Keys;

interface ByKey<in out F extends Template, in out Order extends Template> extends Template<
  [unknown, unknown]
> {
  readonly type: InstantiateTwo<Order, InstantiateOne<F, this[0]>, InstantiateOne<F, this[1]>>;
}
