import type { IsUnion } from '../core/classification.js';
import type { Identical } from '../core/internal/identical.js';
import type { Present } from '../core/internal/present.js';
import type { Nullish } from '../core/internal/primitive.js';
import type { Unwritable, WhenKnown } from '../core/internal/undecided.js';
import type { HasUnionTemplates } from '../rebind/internal/entries.js';
import type { LookUp } from '../rebind/internal/lookup.js';
import type { Exploded } from '../rebind/internal/exploded.js';
import type { TryApply } from '../templates/apply.js';
import type { Template } from '../templates/internal/constraint.js';
import type { InstantiateOne } from '../templates/internal/slots.js';
import type { Agreed } from '../rebind/internal/agreement.js';
import type { Anatomy, Subtype } from './internal/anatomy.js';
import type { IsLazy, LazyInstance, LazyTuple, ShortTuple, TooDeep } from './internal/lazily.js';

/**
 * `T` with `F` applied to each of its properties, elements or registered arguments: one level, and
 * only on demand. A template that calls itself through it rewrites a type at every depth.
 *
 * @example
 * interface Frozen extends Template<[unknown]> { type: Descend<Readonly<this[0]>, Frozen> }
 * type Settings = Apply<Frozen, [{ ports: number[] }]>; //=> { readonly ports: readonly number[] }
 */
export type Descend<T, F extends Template<[unknown]>> =
  unknown extends T ? T : (Sealed<T, F> & Unwritable<T>)[WhenKnown<T>];

interface Sealed<in out T, in out F extends Template> {
  result: HasUnionTemplates<T> extends false ? EachMember<T, F>
  : IsRegisteredUnion<T> extends true ? Instance<T, LookUp<T>, F>
  : IsRegisteredUnion<NonNullable<T>> extends true ?
    Instance<NonNullable<T>, LookUp<NonNullable<T>>, F> | Extract<T, Nullish>
  : EachMember<T, F>;
}

type IsRegisteredUnion<T> = LookUp<T> extends never ? false : IsUnion<T>;

type EachMember<T, F extends Template> = T extends unknown ? ByAnatomy<T, Anatomy<T>, F> : never;

type ByAnatomy<T, Parts, F extends Template> =
  Parts extends Subtype<infer Base, infer Own> ?
    [keyof Own] extends [never] ?
      Directly<Base, Anatomy<Base>, F>
    : Directly<Base, Anatomy<Base>, F> & EachPart<Own, F>
  : Directly<T, Anatomy<T>, F>;

type Directly<T, Parts, F extends Template> =
  [Parts] extends [Exploded] ? Instance<T, Parts, F>
  : Parts extends 'members' ? EachPart<T, F>
  : Parts extends 'array' ? EachElement<T, F>
  : Parts extends 'tuple' ? Tuple<T, F>
  : T;

// The conditional keeps this helper's name out of the result.
type EachPart<T, F extends Template> =
  T extends unknown ? { [Key in keyof T]: InstantiateOne<F, PartAt<T, Key>> } : never;

// `Present` would wait for a member whose type is a type parameter, though it is not optional.
type PartAt<T, Key extends keyof T> = T extends Record<Key, unknown> ? T[Key] : Present<T, Key>;

type EachElement<T, F extends Template> =
  T extends unknown[] ? InstantiateOne<F, T[number]>[]
  : readonly InstantiateOne<F, T[number & keyof T]>[];

// A mapped tuple keeps its labels, but is worked out at once, which could go on for ever.
type Tuple<T, F extends Template, Element = T[number & keyof T]> =
  [Extract<Anatomy<Extract<Element, object>>, 'tuple' | Exploded>] extends [never] ? EachPart<T, F>
  : T extends ShortTuple ? LazyTuple<T, F>
  : IsAmong<T, Element> extends true ? TooDeep<T>
  : EachPart<T, F>;

type Instance<T, Found extends Exploded, F extends Template> =
  IsLazy<Found['template']> extends true ? LazyInstance<Found, F>
  : IsAmong<T, Found['args'][number]> extends true ? TooDeep<T>
  : Agreed<Found, Reapplied<Found, F>>;

type Reapplied<Found extends Exploded, F extends Template> =
  Found extends unknown ? [TryApply<Found['template'], EachPart<Found['args'], F>>] : never;

type IsAmong<T, Parts> =
  true extends (Parts extends unknown ? Identical<Parts, T> : never) ? true : false;
