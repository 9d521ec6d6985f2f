// The search of `Replace`, over a graph that has only the data of a type in it.
import type { CompileError } from '../../core/compile-error.js';
import type { HasIndexKey, NamedKeys } from '../../core/internal/keys.js';
import type { Primitive } from '../../core/internal/primitive.js';
import type { LookUp } from '../../rebind/internal/lookup.js';
import type {
  Chunk,
  DomObject,
  PlatformObject,
  UserKeys,
} from '../../replace/internal/platform.js';
import type { BaseVertex } from '../../replace/internal/search/base-vertex.js';
import type { Hit } from '../../replace/internal/search/vertices.js';
import type { CollectionElement } from '../../replace/internal/collections.js';
import type { Anything } from './anything.js';
import type { Base, Kind, Leaf, OwnKeys, StandardArguments } from './kind.js';
import type { Surely, Yes } from './surely.js';

/**
 * Whether a `T` that is assignable to `From` is to be replaced. `any` is assignable to everything,
 * and `number` to a numeric enum. An error is passed on.
 */
export type IsHit<T, From> =
  Anything extends T ? false
  : T extends number ?
    `${T}` extends `${Extract<From, number>}` ? true
    : T extends Exclude<From, number> ? true
    : false
  : T extends CompileError ? false
  : true;

/**
 * Whether `T` is known to hold no `From` in its data. A type parameter in it could.
 *
 * @example
 * type Data = HoldsNone<{ at: Date }, Date>; //=> false
 * type Method = HoldsNone<{ at(): Date }, Date>; //=> true
 */
export type HoldsNone<T, From> =
  [T | From, Surely<Verdict<DataVertex<T, From>['reach']>, 'none'>] extends [unknown, Yes] ? true
  : false;

type Verdict<Reached> = 'unsure' extends Reached ? 'some' : 'none';

/** What a collection holds, or a stream delivers. */
export type Delivered<T> = T extends PlatformObject ? Chunk<T> : CollectionElement<T>;

/**
 * What counts as a hit among the properties of a collection or a platform object. Their texts,
 * numbers and `null`s, such as a `size`, are their own affair. A `Date` there is the user's.
 */
export type Foreign<From> = Exclude<From, Exclude<Primitive, bigint>>;

interface DataVertex<in out T, in out From> extends BaseVertex<T> {
  kind: 'data';
  next: Kind<T> extends 'object' ? VisitProperties<T, From>
  : Kind<T> extends 'array' ? Visit<T[number & keyof T], From>
  : VisitParts<T, Kind<T>, From>;
}

type Visit<T, From> =
  T extends From ?
    IsHit<T, From> extends true ?
      Hit
    : never
  : T extends Leaf ? never
  : Anything extends T ? never
  : DataVertex<T, From>;

type VisitParts<T, Sort, From> =
  Sort extends 'tuple' ? VisitElements<T, From>
  : Sort extends 'standard' ? VisitElements<StandardArguments<T>, From>
  : Sort extends 'subtype' ? DataVertex<Base<T>, From> | VisitKeys<T, OwnKeys<T>, From>
  : Sort extends 'generic' ? VisitElements<LookUp<T>['args'], From>
  : Sort extends 'record' ? VisitElements<LookUp<T>['args'], From> | VisitProperties<T, From>
  : Sort extends 'whole' ? never
  : T extends DomObject ? never
  : | Visit<Delivered<T>, From>
    | VisitKeys<T, T extends PlatformObject ? UserKeys<T> : keyof T, Foreign<From>>;

type VisitElements<List, From> = {
  [Index in keyof List]-?: Visit<List[Index], From>;
}[number & keyof List];

// The union of the properties costs less, but `string` in it would hide `'a'`, and `unknown` or an
// index signature would hide anything.
type VisitProperties<T, From> =
  HasIndexKey<keyof T> extends true ? VisitKeys<T, keyof T, From> | VisitKeys<T, NamedKeys<T>, From>
  : Anything extends T[keyof T] ? VisitKeys<T, keyof T, From>
  : NoInfer<From> extends object ? Visit<T[keyof T], From>
  : VisitKeys<T, keyof T, From>;

type VisitKeys<T, Key, From> = Key extends keyof T ? Visit<T[Key], From> : never;
