import type { IsTuple } from '../../core/classification.js';
import type { CompileError } from '../../core/compile-error.js';
import type { Identical, SameReference } from '../../core/internal/identical.js';
import type { HasPrivateMembers, NamedKeys, Without } from '../../core/internal/keys.js';
import type { NarrowedKeys } from '../../core/internal/narrowed.js';
import type { AddedKeys, Plain, Zeros } from '../../core/internal/plain.js';
import type { Callable, Primitive } from '../../core/internal/primitive.js';
import type { UseDefault } from '../../defaults/use-default.js';
import type { CustomKeys } from '../../rebind/internal/entries.js';
import type { LookUp, Unambiguous } from '../../rebind/internal/lookup.js';
import type { Exploded } from '../../rebind/internal/exploded.js';
import type { MaybeStandard } from '../../rebind/internal/standard.js';
import type { Constant } from '../../templates/compose.js';
import type { ParamsOf } from '../../templates/internal/constraint.js';
import type { Instantiate } from '../../templates/internal/slots.js';
import type { Template } from '../../templates/template.js';
import type { OpaqueRegistry } from '../opaque-registry.js';
import type { DomObject, EventTargetLike, PlatformObject } from './platform.js';
import type { SignaturesOf } from './signatures.js';

/**
 * How a type that is no union is taken apart. The search and the substitution both follow this.
 *
 * - `'members'`, `'array'`, `'tuple'`: by its properties or its elements.
 * - An `Exploded` for each registered template that fits: by its arguments.
 * - A `Signature` for calling it, for `new`, or both: by its parameters and its result.
 * - A {@link Subtype}: by its base, and by the members that it adds.
 * - `'platform'`: a blob, a stream or their like. See `platform.ts`.
 * - `'dom'`: a DOM node or a window, whose properties are read in the narrowest scope.
 * - `'private'`: an object that cannot be rebuilt, because a copy would lack its private members.
 * - `'rigid'`: a function that cannot be rebuilt. It is generic, overloaded or a type predicate.
 * - `'opaque'`: it has no parts.
 *
 * @example
 * type Plain = Anatomy<{ at: Date }>; //=> 'members'
 * type Generic = Anatomy<Set<Date>>; //=> Exploded<SetTemplate, [Date]>
 * type Call = Anatomy<() => Date>; //=> Signature<'call', unknown, [], Date>
 * type Rigid = Anatomy<<T>(value: T) => T>; //=> 'rigid'
 * type Whole = Anatomy<Date>; //=> 'opaque'
 */
export type Anatomy<T> =
  T extends Unusual ? UnusualAnatomy<T>
  : keyof T extends CustomKeys ? RegisteredOr<T, PlainAnatomy<T>>
  : { [Key in keyof T]: never } extends T ? 'members'
  : 'private';

/** A subtype of an array, a promise, a map or a set: that base, and what it adds or narrows. */
export interface Subtype<Base = unknown, Own = unknown> {
  base: Base;
  own: Own;
}

/** What has no parts to look into. */
export type Opaque = Primitive | CompileError | UseDefault | OpaqueRegistry[keyof OpaqueRegistry];

// Whatever may be other than a plain object. A comparison fails at no cost if a key is missing, so
// this one test lets most types skip all the others. A template has `accepts`.
export type Unusual =
  Opaque | Function | MaybeStandard | EventTargetLike | PlatformObject | { accepts: unknown };

type UnusualAnatomy<T> =
  T extends Opaque ? 'opaque'
  : T extends readonly unknown[] ? ListAnatomy<T, Zeros<T>>
  : T extends Callable ? FunctionAnatomy<T>
  : LookUp<T> extends never ? UnregisteredAnatomy<T>
  : LookUp<T>;

type RegisteredOr<T, Otherwise> = LookUp<T> extends never ? Otherwise : LookUp<T>;

type PlainAnatomy<T> = HasPrivateMembers<T> extends true ? 'private' : 'members';

type PlatformAnatomy<T> = HasPrivateMembers<T> extends true ? 'private' : 'platform';

// `Shape` is `T` mapped to zeros. That is a list only if `T` is an array or a tuple and no more.
type ListAnatomy<T, Shape> =
  Shape extends readonly unknown[] ?
    0[] extends Shape ?
      'array'
    : 'tuple'
  : RegisteredOr<T, ListSubtype<T>>;

// An array may declare single positions, as `RegExpMatchArray` does. They count as its own members.
type ListSubtype<T> =
  IsTuple<T> extends true ? Subtype<Plain<T>, Pick<T, AddedKeys<T>>>
  : ArraySubtype<T, T extends unknown[] ? T[number][] : readonly T[number & keyof T][]>;

type ArraySubtype<T, Base> = Subtype<
  Base,
  Pick<T, Exclude<NamedKeys<T>, keyof unknown[] & (string | symbol)> | NarrowedKeys<T, Base>>
>;

// Function types are alike by nature, so several templates may fit one. Its signatures will then do.
type FunctionAnatomy<F> =
  LookUp<F> extends never ? SignaturesOf<F>
  : Unambiguous<LookUp<F>> extends CompileError ? SignaturesOf<F>
  : LookUp<F>;

type UnregisteredAnatomy<T> =
  T extends Promise<infer Value> ? SubtypeOf<T, Promise<Value>>
  : T extends { clear: unknown; size: number } ? CollectionAnatomy<T>
  : T extends DomObject ? 'dom'
  : T extends PlatformObject ? PlatformAnatomy<T>
  : T extends Template ? TemplateAnatomy<T>
  : PlainAnatomy<T>;

type CollectionAnatomy<T> =
  // A persistent collection gives a new one from `delete`. Comparing it with `Map` would be slow.
  T extends { delete(key: never): boolean } ?
    T extends Map<infer Key, infer Value> ? SubtypeOf<T, Map<Key, Value>>
    : T extends Set<infer Value> ? SubtypeOf<T, Set<Value>>
    : PlainAnatomy<T>
  : PlainAnatomy<T>;

type SubtypeOf<T, Base> = Subtype<Base, Without<T, Exclude<keyof Base, NarrowedKeys<T, Base>>>>;

// A copy of a body would lose the slots that it reads, so only one that reads none is entered.
type TemplateAnatomy<F extends Template> =
  SameReference<F['type'], Instantiate<F, never[]>> extends true ?
    Exploded<WithBody<ParamsOf<F>>, [F['type']]>
  : 'private';

interface WithBody<Params extends readonly unknown[]> extends Template<[body: unknown]> {
  readonly type: Identical<Params, readonly unknown[]> extends true ? Constant<this[0]>
  : Template<Params> & Readonly<Record<'type', this[0]>>;
}
