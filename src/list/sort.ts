import type { CompileError } from '../core/compile-error.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { Template } from '../templates/internal/constraint.js';
import type { InstantiateOne, InstantiateTwo } from '../templates/internal/slots.js';
import type { Less } from '../templates/less.js';
import type { Sorted } from './internal/merge-sort.js';
import type { Results } from './internal/results.js';
import type { MaxSortLength } from './internal/shape.js';

/**
 * The elements of a list of up to 1,000 in ascending order. `Order` gives `true` if its first
 * argument goes before its second; elements that tie keep their order. An error from it is the result.
 * C++: `mp_sort`, but stable.
 *
 * @example
 * interface Narrower extends Template<[unknown, unknown]> { type: Not<IsConvertible<this[1], this[0]>> }
 * type Sorted = List.Sort<[unknown, 1, number], Narrower>; //=> [1, number, unknown]
 */
export type Sort<L extends readonly unknown[], Order extends Template<[L[number], L[number]]>> =
  Sorted<L, Order> extends unknown ? Bounded<Sorted<L, Order>, L[number][]> : never;

/**
 * The elements in the order of their keys, which are what `F` gives for them. `Order` compares two
 * keys.
 *
 * @example
 * type ByAge = List.SortBy<[{ age: 30 }, { age: 4 }], Op.Get<'age'>>; //=> [{ age: 4 }, { age: 30 }]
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
