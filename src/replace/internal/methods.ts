// A method is a property whose type is a function, however it was declared.
import type { SameReference } from '../../core/internal/identical.js';
import type { HasIndexKey, NamedKeys } from '../../core/internal/keys.js';
import type { HasSeveralMembers } from '../../core/internal/union.js';
import type { Anatomy } from './anatomy.js';

/** The methods of `T` that have one of the names `Key`. */
export type MethodsAt<T, Key> =
  Key extends keyof T ?
    unknown extends T[Key] ?
      never
    : Extract<T[Key], Function>
  : never;

/** Whether a property of `T` is a function. */
export type HasMethods<T> = [Methods<T>] extends [never] ? false : true;

/** The methods of `T`: the functions among its properties. */
export type Methods<T> =
  HasIndexKey<keyof T> extends true ? MethodsAt<T, keyof T> | MethodsAt<T, NamedKeys<T>>
  : unknown extends T[keyof T] ? MethodsAt<T, keyof T>
  : Extract<T[keyof T], Function>;

/** The names of the methods of `T`. */
export type MethodKeys<T, Key extends keyof T = keyof T> =
  Key extends unknown ?
    [MethodsAt<T, Key>] extends [never] ?
      never
    : Key
  : never;

/** The names of the rigid methods of `T`: those that are generic, overloaded or type predicates. */
export type RigidKeys<T, Key extends keyof T = keyof T> =
  Key extends unknown ?
    'rigid' extends Anatomy<MethodsAt<T, Key>> ?
      Key
    : never
  : never;

/**
 * Whether the methods of `T` return several relatives: other types with a rigid method of the same
 * name. Such a collection, schema or query builder leads to ever more of them.
 *
 * @example
 * interface Query { where<Key>(key: Key): Sorted; page(): Paged }
 * interface Sorted { where(): Sorted }
 * interface Paged { where(): Paged }
 * type Yes = IsFluent<Query>; //=> true
 * type No = IsFluent<Sorted>; //=> false
 */
export type IsFluent<T> =
  [RigidKeys<T>] extends [never] ? false
  : HasSeveralMembers<Relatives<ReturnedBy<Methods<T>>, T, RigidKeys<T>>>;

// With `object` in the pattern the compiler infers the result, and compares no signatures.
type ReturnedBy<F> =
  F extends ((...args: never) => infer Result) | object ?
    unknown extends Result ?
      never
    : Result
  : never;

type Relatives<Result, T, Rigid> =
  Result extends object ?
    [keyof Result & Rigid] extends [never] ? never
    : SameReference<Result, T> extends true ? never
    : Result
  : never;
