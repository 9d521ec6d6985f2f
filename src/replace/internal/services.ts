// A service is an object with a rigid method: one that is generic, overloaded or a type predicate.
import type { SameReference } from '../../core/internal/identical.js';
import type { HasIndexKey, NamedKeys } from '../../core/internal/keys.js';
import type { HasSeveralMembers } from '../../core/internal/union.js';
import type { Instantiate } from '../../templates/internal/slots.js';
import type { Template } from '../../templates/internal/constraint.js';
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

/** The names of those that are rigid. */
export type RigidKeys<T, Key extends keyof T = keyof T> =
  Key extends unknown ?
    'rigid' extends Anatomy<MethodsAt<T, Key>> ?
      Key
    : never
  : never;

/**
 * Whether the methods of `T` give several relatives: other types with a rigid method of the same
 * name. Such a collection, schema or query builder leads to ever more of them.
 */
export type IsFluent<T> =
  [RigidKeys<T>] extends [never] ? false
  : HasSeveralMembers<Relatives<Results<Methods<T>>, T, RigidKeys<T>>>;

type Results<F> =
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

/** Whether `for…of` or `for await` can read `T`. */
export type IsCollection<T> = [keyof T & IteratorKey] extends [never] ? false : true;

type IteratorKey = typeof Symbol.iterator | typeof Symbol.asyncIterator;

/** What a collection holds or a stream delivers, or `never`. */
export type CollectionElement<T> = Iterated<T> | Delivered<T>;

type Delivered<T> =
  T extends { subscribe: infer Subscribe } ?
    Subscribe extends ((next: (value: infer Value) => void) => unknown) | object ?
      unknown extends Value ?
        never
      : Value
    : never
  : never;

type Iterated<T, Key extends keyof T = keyof T & IteratorKey> =
  Key extends unknown ?
    T[Key] extends () => { next(...args: never): infer Step } ?
      Yielded<Awaited<Step>>
    : never
  : never;

type Yielded<Step> = Step extends { done?: false; value: infer Value } ? Value : never;

/** All that can be seen of a sealed object: its public members, or what a template gives and proves. */
export type VisibleParts<T> =
  T extends Template ?
    { type: Instantiate<T, never[]>; proves: T extends { proves: infer Proved } ? Proved : 0 }
  : T;
