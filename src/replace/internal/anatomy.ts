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
 * How a type that is no union is taken apart.
 *
 * - `'members'`, `'array'`, `'tuple'`: by its properties or elements.
 * - `'dom'`: by its properties. It is a DOM node or a window, and leads to the whole platform.
 * - A `Exploded` for each registered template that fits, a `Signature` or two, or a {@link Subtype}.
 * - `'private'`, `'rigid'`: an object, or a function, that could not be put together again.
 * - `'opaque'`: there is nothing in it to look for.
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

export type Opaque = Primitive | CompileError | UseDefault | OpaqueRegistry[keyof OpaqueRegistry];

// A missing key fails a comparison at no cost, so most types are past this at once.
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
