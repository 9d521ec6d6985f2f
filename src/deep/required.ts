import type { HasPrivateMembers } from '../core/internal/keys.js';
import type { WhenKnown } from '../core/internal/undecided.js';
import type { Anything } from './internal/anything.js';
import type { ChangedContainer } from './internal/containers.js';
import type { UnknownOnceDecided } from './internal/decided.js';
import type { Kind, Leaf } from './internal/kind.js';

/**
 * `T` with no optional property or tuple element, at every depth: the reverse of `Deep.Partial`.
 * Functions, value objects, classes with private members and the keys of a map stay whole.
 *
 * @typeParam T - The type to change.
 * @throws `this type contains itself, or nests generics over 8 deep`, in the place of a recursive
 *   alias that cannot be followed.
 * @example
 * interface Settings { server?: { port?: number } }
 * type Port = Deep.Required<Settings>['server']['port']; //=> number
 */
export type Required<T> =
  T extends UnknownOnceDecided<Sealed<T>[WhenKnown<T>]> ? Sealed<T>[WhenKnown<T>] : never;

/**
 * Not for direct use. It names what `Deep.Required` gives for an object, which may hold itself.
 *
 * @typeParam T - The object.
 * @example
 * type Id = Deep.RequiredObject<{ id?: 1 }>['id']; //=> 1
 */
export type RequiredObject<T> = { [Key in keyof T]-?: Required<T[Key]> };

interface Sealed<in out T> {
  [undecided: string]: unknown;
  result: T extends Leaf ? T
  : Anything extends T ? T
  : Kind<T> extends 'object' ?
    HasPrivateMembers<T> extends true ?
      T
    : RequiredObject<T>
  : ChangedContainer<T, Kind<T>, 'required'>;
}
