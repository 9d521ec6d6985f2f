// The one classification that `Json` and the `Deep` types share.
import type { Identical } from '../../core/internal/identical.js';
import type { HasPrivateMembers, NamedKeys } from '../../core/internal/keys.js';
import type { AddedKeys, Plain, Zeros } from '../../core/internal/plain.js';
import type { Primitive } from '../../core/internal/primitive.js';
import type { CustomKeys } from '../../rebind/internal/entries.js';
import type { LookUp } from '../../rebind/internal/lookup.js';
import type { MaybeStandard } from '../../rebind/internal/standard.js';
import type { Opaque } from '../../replace/internal/anatomy.js';
import type { EventTargetLike, PlatformObject } from '../../replace/internal/platform.js';
import type { MethodKeys } from '../../replace/internal/methods.js';
import type { Anything } from './anything.js';

/** What is left as it is without a closer look. */
export type Leaf = Primitive | Function;

/**
 * How an object is taken apart.
 *
 * - `'object'`: by its properties.
 * - `'array'`, `'tuple'`: by its elements.
 * - `'standard'`: by its arguments. It is a map, a set, a promise, or {@link IsProtocol | a protocol}.
 * - `'subtype'`: as its {@link Base}, and the members that it adds.
 * - `'generic'`: by its arguments. It is a registered container.
 * - `'record'`: by its properties, and its methods by its arguments. It is registered too.
 * - `'collection'`: not at all. It holds elements, but is not registered.
 * - `'platform'`: not at all. It is a blob, a stream, an event target or their like.
 * - `'whole'`: not at all. It is a value object, or is in `OpaqueRegistry`.
 *
 * It reads no property of an ordinary object, so that a model can hold its own `Deep.Partial`.
 *
 * @example
 * type Kinds = [Kind<{ id: 1 }>, Kind<Set<1>>, Kind<Date>];
 * //=> ['object', 'standard', 'whole']
 */
export type Kind<T> =
  T extends Unusual ? UnusualKind<T>
  : keyof T extends CustomKeys ? RegisteredKind<T, 'object'>
  : 'object';

// A missing key fails a comparison at no cost, so most types are past this at once.
type Unusual =
  | MaybeStandard
  | Opaque
  | Platform
  | Collection
  | Convertible
  | Tagged
  | Error
  | { toJSON: Function };

type UnusualKind<T> =
  T extends Opaque ? 'whole'
  : T extends readonly unknown[] ? ListKind<T, Zeros<T>>
  : T extends Platform ? RegisteredKind<T, 'platform'>
  : IsProtocol<T> extends true ? 'standard'
  : [Base<T>] extends [never] ? RegisteredKind<T, UnregisteredKind<T>>
  : [keyof T, Base<T>] extends [keyof Base<T>, T] ? 'standard'
  : RegisteredKind<T, 'subtype'>;

type ListKind<T, Shape> =
  Shape extends readonly unknown[] ?
    0[] extends Shape ?
      'array'
    : 'tuple'
  : // An interface that adds nothing to an array would pass for an instance of its template.
  [AddedKeys<T>] extends [never] ? 'subtype'
  : RegisteredKind<T, 'subtype'>;

// The properties of a generic without methods say more than its arguments do.
type RegisteredKind<T, Otherwise> =
  LookUp<T> extends never ? Otherwise
  : Otherwise extends 'object' ?
    HasPrivateMembers<T> extends true ? 'generic'
    : [MethodKeys<T>] extends [never] ? 'object'
    : keyof T & string extends MethodKeys<T> ? 'generic'
    : 'record'
  : 'generic';

type UnregisteredKind<T> =
  T extends Convertible ? 'whole'
  : IsPrimitive<T extends { toJSON(key: never): infer Text } ? Text : unknown> extends true ?
    'whole'
  : T extends Collection ? 'collection'
  : T extends Tagged ? 'whole'
  : [IsError<T>, keyof T] extends [true, keyof Error] ? 'whole'
  : 'object';

type IsPrimitive<T> =
  Anything extends T ? false
  : [T] extends [Primitive] ? true
  : false;

type Platform = PlatformObject | EventTargetLike;

type Collection =
  { [Symbol.iterator]: Function } | AsyncCollection | { subscribe: Function; pipe: Function };

// Before ES2018 the `lib` lacks this symbol, and a pattern that named it would match every object.
type AsyncCollection =
  SymbolConstructor extends { asyncIterator: infer Key extends symbol } ? Record<Key, Function>
  : never;

type Convertible =
  { valueOf(): string | number | bigint | boolean } | { [Symbol.toPrimitive]: Function };

// Each class of BSON, the format of MongoDB's values, has the second tag.
type Tagged = { [Symbol.toStringTag]: string } | { _bsontype: string };

/** Whether `T` is an `Error`. Any object with a name and a message is assignable to one. */
export type IsError<T> =
  T extends Error ?
    keyof Error extends NamedKeys<T> ?
      true
    : false
  : false;

/**
 * The array, tuple, map, set or promise that `T` is or extends, or `never`.
 *
 * @example
 * type Counts = Base<Map<string, 1> & { total: 1 }>; //=> Map<string, 1>
 */
export type Base<T> =
  T extends readonly unknown[] ? Plain<T>
  : T extends Promise<infer Value> ? Promise<Value>
  : T extends { has: unknown; size: number } ? MapOrSet<T>
  : never;

type MapOrSet<T> =
  T extends Map<infer Key, infer Value> ? Map<Key, Value>
  : T extends Set<infer Value> ? Set<Value>
  : // A persistent collection, whose `delete` gives a new one, would pass for a read-only one.
  'delete' extends keyof T ? never
  : T extends ReadonlyMap<infer Key, infer Value> ? ReadonlyMap<Key, Value>
  : T extends ReadonlySet<infer Value> ? ReadonlySet<Value>
  : never;

/**
 * Whether `T` is `Iterable` or `PromiseLike` itself, and no subtype. They are registered too, but
 * an alias may hold itself through them, as React's `ReactNode` does.
 *
 * @example
 * type Both = [IsProtocol<Iterable<1>>, IsProtocol<Set<1>>];
 * //=> [true, false]
 */
export type IsProtocol<T> =
  keyof T extends typeof Symbol.iterator | 'then' ?
    T extends Iterable<infer Value> ? Identical<T, Iterable<Value>>
    : T extends PromiseLike<infer Value> ? Identical<T, PromiseLike<Value>>
    : false
  : false;

/** The arguments of a type whose {@link Kind} is `'standard'`. */
export type StandardArguments<T> =
  T extends Promise<infer Value> ? [Value]
  : T extends ReadonlyMap<infer Key, infer Value> ? [Key, Value]
  : T extends ReadonlySet<infer Value> ? [Value]
  : T extends Iterable<infer Value> ? [Value]
  : T extends PromiseLike<infer Value> ? [Value]
  : never;

/** The keys that a subtype adds to its {@link Base}. */
export type OwnKeys<T> = Exclude<keyof T, keyof Base<T>>;

/** The members of `T` under `Keys`. Proving that these are keys of `T`, for `Pick`, is dear. */
export type Only<T, Keys> =
  // The conditional keeps this helper's name out of the result.
  T extends unknown ? { [Key in keyof T as Key extends Keys ? Key : never]: T[Key] } : never;
