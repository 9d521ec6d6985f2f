// A conditional that waits for a type parameter is printed under its own name, and a private name
// cannot be emitted. So for `{ data: T }` the tests of this folder answer no, and do not wait.
import type { Box } from '../../core/internal/identical.js';

/**
 * Extends {@link Yes} if `T` has members, and all of them are assignable to `Bound`. To see whether
 * a box could ever fit, the compiler tries it with a stand-in for `T` that is assignable to `never`.
 *
 * It does so where the test is written too, so a bare type parameter must hold the test back, as in
 * `[T, Surely<T[keyof T], string>] extends [unknown, Yes]`.
 *
 * @example
 * type Fits = Surely<'a', string> extends Yes ? true : false; //=> true
 */
export type Surely<T, Bound> = Box<
  [T] extends [never] ? false
  : [T] extends [Bound] ? true
  : false
>;

export type Yes = Box<true>;
