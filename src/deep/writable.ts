import type { HasPrivateMembers } from '../core/internal/keys.js';
import type { WhenKnown } from '../core/internal/undecided.js';
import type { Anything } from './internal/anything.js';
import type { ChangedContainer } from './internal/containers.js';
import type { UnknownOnceDecided } from './internal/decided.js';
import type { Kind, Leaf } from './internal/kind.js';

/**
 * `T` with every property, array, tuple, map and set mutable, at every depth: the reverse of
 * `Deep.Readonly`. Functions, value objects and classes with private members stay whole.
 *
 * @typeParam T - The type to change.
 * @throws `this type contains itself, or nests generics over 8 deep`, in the place of a recursive
 *   alias that cannot be followed.
 * @example
 * type Frozen = { readonly ports: readonly number[] };
 * type Ports = Deep.Writable<Frozen>['ports']; //=> number[]
 */
export type Writable<T> =
  T extends UnknownOnceDecided<Sealed<T>[WhenKnown<T>]> ? Sealed<T>[WhenKnown<T>] : never;

/**
 * Not for direct use. It names what `Deep.Writable` gives for an object, which may hold itself.
 *
 * @typeParam T - The object.
 * @example
 * type Ids = Deep.WritableObject<{ ids: readonly 1[] }>['ids']; //=> 1[]
 */
export type WritableObject<T> = { -readonly [Key in keyof T]: Writable<T[Key]> };

interface Sealed<in out T> {
  [undecided: string]: unknown;
  result: T extends Leaf ? T
  : Anything extends T ? T
  : Kind<T> extends 'object' ?
    HasPrivateMembers<T> extends true ?
      T
    : WritableObject<T>
  : ChangedContainer<T, Kind<T>, 'writable'>;
}
