import type { WhenKnown } from '../core/internal/undecided.js';
import type { Exploded } from '../rebind/internal/exploded.js';
import type { LookUp } from '../rebind/internal/lookup.js';
import type { Unregistered } from '../replace/internal/substitution/objects.js';
import type { Instantiate } from '../templates/internal/slots.js';
import type { Anything } from './internal/anything.js';
import type { ChangedContainer } from './internal/containers.js';
import type { NeverOnceDecided } from './internal/decided.js';
import type { Kind, Leaf } from './internal/kind.js';
import type { Delivered, Foreign, HoldsNone, IsHit } from './internal/search.js';
import type { IsShallow } from './internal/shallow.js';

/**
 * `T` with `To` in place of each piece of data that is assignable to `From`, at every depth. It
 * enters the public data of a class, but no function and no value object. A part that holds no
 * `From` keeps its name.
 *
 * @typeParam T - The type to change.
 * @typeParam From - What to replace. Each member of a union counts, and so does a subtype.
 * @typeParam To - What to put in its place.
 * @throws `this collection cannot be rewritten`, in place of an unregistered collection of `From`.
 * @throws `this type contains itself, or nests generics over 8 deep`, in the place of a recursive
 *   alias that cannot be followed.
 * @example
 * interface Order { total: bigint | null; paid?: Date }
 * type Row = Deep.Replace<Order, Date | bigint, string>;
 * //=> { total: string | null; paid?: string | undefined }
 */
export type Replace<T, From, To> =
  T extends From | NeverOnceDecided<Kind<T>> ? SealedHit<T, From, To>[WhenKnown<T>]
  : SealedSearch<T, From, To>[WhenKnown<T>];

/**
 * Not for direct use. It names what `Deep.Replace` gives for an object that may hold itself.
 *
 * @typeParam T - The object.
 * @typeParam From - What is replaced.
 * @typeParam To - What is put in its place.
 * @example
 * type At = Deep.ReplacedObject<{ at: Date }, Date, 0>['at']; //=> 0
 */
export type ReplacedObject<T, From, To> = { [Key in keyof T]: Replace<T[Key], From, To> };

interface SealedHit<in out T, in out From, in out To> {
  [undecided: string]: unknown;
  result: IsHit<T, From> extends true ? To : T;
}

interface SealedSearch<in out T, in out From, in out To> {
  [undecided: string]: unknown;
  result: T extends Leaf ? T
  : Anything extends T ? T
  : HoldsNone<T, From> extends true ? T
  : Rebuilt<T, Kind<T>, From, To>;
}

type Rebuilt<T, Sort, From, To> =
  Sort extends 'object' ?
    IsShallow<T> extends true ?
      { [Key in keyof T]: Replace<T[Key], From, To> }
    : ReplacedObject<T, From, To>
  : Sort extends 'collection' | 'platform' ?
    HoldsNone<[Delivered<T>], From> extends true ?
      ReplacedObject<T, Foreign<From>, To>
    : Unregistered<T>
  : Sort extends 'record' ?
    // A generic keeps its name, unless it has a `From` that does not come from its arguments.
    ChangedContainer<
      T,
      HoldsNone<Bare<LookUp<T>>, From> extends true ? 'generic' : Sort,
      [From, To]
    >
  : ChangedContainer<T, Sort, [From, To]>;

type Bare<Found extends Exploded> = Instantiate<Found['template'], never[]>;
