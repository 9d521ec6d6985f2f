import type { WhenKnown } from '../core/internal/undecided.js';
import type { Anything } from './internal/anything.js';
import type { ChangedContainer } from './internal/containers.js';
import type { Kind, Leaf } from './internal/kind.js';
import type { ResultOrMeanwhile } from './internal/meanwhile.js';

/**
 * `T` with every property optional, at every depth: the type of a patch. Arrays get no holes, tuples
 * keep their length, and the keys of a map stay whole, as do functions and value objects. A class
 * gives its public members. Generic code may give a `T` for a `Deep.Partial<T>`.
 *
 * @typeParam T - The type to change.
 * @throws `this type contains itself, or nests generics over 8 deep`, in the place of a recursive
 *   alias that cannot be followed.
 * @example
 * interface User { name: string; born: Date; home: { city: string } }
 * const moved: Deep.Partial<User> = { home: {} };
 * const halfADate: Deep.Partial<User> = { born: {} }; // error: Date
 */
export type Partial<T> =
  // The test keeps this name while the result waits. It must not distribute, or generic code could
  // give no value for it.
  Sealed<T>[ResultOrMeanwhile<T>] extends unknown ? Sealed<T>[ResultOrMeanwhile<T>] : never;

/**
 * Not for direct use. It names what `Deep.Partial` gives for an object, which may hold itself.
 *
 * @typeParam T - The object.
 * @example
 * const patch: Deep.PartialObject<{ size: { x: 1 } }> = { size: {} };
 */
export type PartialObject<T> = { [Key in keyof T]?: Partial<T[Key]> };

interface Sealed<in out T> {
  [undecided: string]: unknown;
  result: T extends Leaf ? T
  : Anything extends T ? T
  : Kind<T> extends 'object' ? PartialObject<T>
  : ChangedContainer<T, Kind<T>, 'partial'>;
  // Generic code reads by a key of `T`, or reads the result for the constraint of `T`.
  get meanwhile(): PartialObject<T> & (T extends unknown ? Sealed<T>[WhenKnown<T>] : never);
  set meanwhile(given: { [Key in keyof T]?: T[Key] });
}
