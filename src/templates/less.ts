import type { IsLess } from '../core/internal/order.js';
import type { Template } from './template.js';

/**
 * The comparator for ascending order. A comparator is a template that gives `true` if its first
 * argument goes before its second. This one takes two literals that are both numbers, both bigints
 * or both strings.
 *
 * C++: `std::less`.
 *
 * @throws `only literals have an order`, for a type such as `number`.
 * @throws `these strings first differ outside ASCII`.
 * @example
 * type Ascending = List.Sort<[10, -1, 2.5], Less>; //=> [-1, 2.5, 10]
 */
export interface Less extends Template<[number, number] | [bigint, bigint] | [string, string]> {
  readonly type: IsLess<this[0], this[1]>;
}
