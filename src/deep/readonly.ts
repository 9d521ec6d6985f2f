import type { HasPrivateMembers } from '../core/internal/keys.js';
import type { WhenKnown } from '../core/internal/undecided.js';
import type { Anything } from './internal/anything.js';
import type { ChangedContainer } from './internal/containers.js';
import type { Kind, Leaf } from './internal/kind.js';
import type { ResultOrMeanwhile } from './internal/meanwhile.js';

/**
 * `T` with every property, array, tuple, map and set read-only, at every depth. Functions and value
 * objects stay whole. So does a class with private members, since a copy would be no instance of it.
 * Generic code may give a `T` for a `Deep.Readonly<T>`.
 *
 * @typeParam T - The type to change.
 * @throws `this type contains itself, or nests generics over 8 deep`, in the place of a recursive
 *   alias that cannot be followed.
 * @example
 * declare const settings: Deep.Readonly<{ server: { ports: number[] } }>;
 * settings.server.ports.push(80); // error: 'push' does not exist
 */
export type Readonly<T> =
  // The test keeps this name while the result waits. It must not distribute, or generic code could
  // give no value for it.
  Sealed<T>[ResultOrMeanwhile<T>] extends unknown ? Sealed<T>[ResultOrMeanwhile<T>] : never;

/**
 * Not for direct use. It names what `Deep.Readonly` gives for an object, which may hold itself.
 *
 * @typeParam T - The object.
 * @example
 * type Ids = Deep.ReadonlyObject<{ ids: 1[] }>['ids']; //=> readonly 1[]
 */
export type ReadonlyObject<T> = { readonly [Key in keyof T]: Readonly<T[Key]> };

interface Sealed<in out T> {
  [undecided: string]: unknown;
  result: T extends Leaf ? T
  : Anything extends T ? T
  : Kind<T> extends 'object' ?
    HasPrivateMembers<T> extends true ?
      T
    : ReadonlyObject<T>
  : ChangedContainer<T, Kind<T>, 'readonly'>;
  // Generic code reads by a key of `T`, or reads the result for the constraint of `T`.
  get meanwhile(): ReadonlyObject<T> & (T extends unknown ? Sealed<T>[WhenKnown<T>] : never);
  set meanwhile(given: ReadonlyObject<T> | { readonly [Key in keyof T]: T[Key] });
}
