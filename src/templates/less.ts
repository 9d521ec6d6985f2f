import type { IsLess } from '../core/internal/order.js';
import type { Template } from './template.js';

/**
 * The comparator `<`, for two literals that are both numbers, both bigints or both strings. C++:
 * `std::less`.
 *
 * @example
 * type Ascending = List.Sort<[10, -1, 2.5], Less>; //=> [-1, 2.5, 10]
 */
export interface Less extends Template<[number, number] | [bigint, bigint] | [string, string]> {
  readonly type: IsLess<this[0], this[1]>;
}
