import type { Identical } from '../core/internal/identical.js';
import type { Without } from '../core/internal/keys.js';
import type { Present } from '../core/internal/present.js';
import type { Nullish } from '../core/internal/primitive.js';
import type { Unwritable, WhenKnown } from '../core/internal/undecided.js';
import type { LookUp, RegisteredUnionIn } from '../rebind/internal/lookup.js';
import type { Exploded } from '../rebind/internal/exploded.js';
import type { TryApply } from '../templates/apply.js';
import type { Template } from '../templates/internal/constraint.js';
import type { InstantiateOne } from '../templates/internal/slots.js';
import type { Agreed } from '../rebind/internal/agreement.js';
import type { Anatomy, Subtype } from './internal/anatomy.js';
import type { IsLazy, LazyInstance, LazyTuple, ShortTuple, TooDeep } from './internal/lazily.js';
import type { UserKeys } from './internal/platform.js';

/**
 * Applies a template to the direct parts of a type: its properties, its elements, or the arguments
 * of a registered generic. Use it to write a deep transform of your own. Let the template call
 * `Descend` again, and it reaches every depth, even in a recursive type.
 *
 * A function stays as it is, and so does whatever {@link Replace} leaves whole. For a read-only or
 * a partial copy, use {@link Deep.Readonly} or {@link Deep.Partial}.
 *
 * @typeParam T - The type whose parts to change.
 * @typeParam F - A template that gives the new type for one part.
 * @throws `this type contains itself, or nests generics over 8 deep`, in the place of a recursive
 *   alias that cannot be followed.
 * @example
 * type Touched<T> = T extends string | Date ? boolean : Descend<T, Touch>;
 * interface Touch extends Template<[unknown]> { type: Touched<this[0]> }
 *
 * type Form = Touched<{ name: string; stays: { from: Date }[] }>;
 * //=> { name: boolean; stays: { from: boolean }[] }
 */
export type Descend<T, F extends Template<[unknown]>> =
  // Only `any` and `unknown` take all three, with or without `strictNullChecks`.
  void | symbol | object extends T ? T : (SealedDescend<T, F> & Unwritable<T>)[WhenKnown<T>];

interface SealedDescend<in out T, in out F extends Template> {
  result: RegisteredUnionIn<T> extends never ? EachMember<T, F>
  : | InArguments<RegisteredUnionIn<T>, LookUp<RegisteredUnionIn<T>>, F>
    | Extract<T, Exclude<Nullish, RegisteredUnionIn<T>>>;
}

type EachMember<T, F extends Template> = T extends unknown ? ByAnatomy<T, Anatomy<T>, F> : never;

type ByAnatomy<T, ItsAnatomy, F extends Template> =
  ItsAnatomy extends Subtype<infer Base, infer Own> ?
    // A narrowed method is no part: it would keep the old element.
    [Exclude<keyof Own, keyof Base & string>] extends [never] ?
      ByBaseAnatomy<Base, Anatomy<Base>, F>
    : ByBaseAnatomy<Base, Anatomy<Base>, F> & InProperties<Without<Own, keyof Base & string>, F>
  : ByBaseAnatomy<T, Anatomy<T>, F>;

type ByBaseAnatomy<T, ItsAnatomy, F extends Template> =
  [ItsAnatomy] extends [Exploded] ? InArguments<T, ItsAnatomy, F>
  : ItsAnatomy extends 'members' ? InProperties<T, F>
  : ItsAnatomy extends 'array' ? InArray<T, F>
  : ItsAnatomy extends 'tuple' ? InTuple<T, F>
  : ItsAnatomy extends 'platform' ? InUserMembers<T, UserKeys<T>, F>
  : T;

type InUserMembers<T, Added, F extends Template> =
  [Added] extends [never] ? T
  : { [Key in keyof T]: Key extends Added ? InstantiateOne<F, Present<T, Key>> : T[Key] };

// The conditional keeps this helper's name out of the result.
type InProperties<T, F extends Template> =
  T extends unknown ? { [Key in keyof T]: InstantiateOne<F, PartAt<T, Key>> } : never;

// `Present` would wait for a member whose type is a type parameter, though it is not optional.
type PartAt<T, Key extends keyof T> = T extends Record<Key, unknown> ? T[Key] : Present<T, Key>;

type InArray<T, F extends Template> =
  T extends unknown[] ? InstantiateOne<F, T[number]>[]
  : readonly InstantiateOne<F, T[number & keyof T]>[];

// A mapped tuple keeps its labels, but is worked out at once, which could go on for ever.
type InTuple<T, F extends Template, Element = T[number & keyof T]> =
  [Extract<Anatomy<Extract<Element, object>>, 'tuple' | Exploded>] extends [never] ?
    InProperties<T, F>
  : T extends ShortTuple ? LazyTuple<T, F>
  : IsOwnPart<T, Element> extends true ? TooDeep<T>
  : InProperties<T, F>;

type InArguments<T, Found extends Exploded, F extends Template> =
  IsLazy<Found['template']> extends true ? LazyInstance<Found, F>
  : IsOwnPart<T, Found['args'][number]> extends true ? TooDeep<T>
  : Agreed<Found, EachAppliedTo<Found, F>>;

type EachAppliedTo<Found extends Exploded, F extends Template> =
  Found extends unknown ? [TryApply<Found['template'], InProperties<Found['args'], F>>] : never;

type IsOwnPart<T, Parts> =
  true extends (Parts extends unknown ? Identical<Parts, T> : never) ? true : false;
