import type { Box } from '../../core/internal/identical.js';
import type { Present } from '../../core/internal/present.js';
import type { LookUp } from '../../rebind/internal/lookup.js';
import type { TooDeep } from '../../replace/internal/lazily.js';
import type { Anything } from './anything.js';
import type { Base, Kind, Leaf } from './kind.js';
import type { Part } from './part.js';
import type { AfterToJson } from './to-json.js';

/** Whether a container is read-only after a change. `Mutable` is what it extends if it is not now. */
export type IsLocked<T, Mutable, Change> =
  Change extends 'readonly' ? true
  : Change extends 'writable' | 'json' ? false
  : T extends Mutable ? false
  : true;

/** An array with its elements changed. The compiler works them out only when they are needed. */
export type ChangedArray<T, Change> =
  IsLocked<T, unknown[], Change> extends true ? readonly Part<T[number & keyof T], Change>[]
  : Part<T[number & keyof T], Change>[];

/**
 * A tuple with its elements changed. A mapped tuple keeps its labels, but is worked out at once, so
 * one that may hold itself is written out instead.
 */
export type ChangedTuple<T, Change> =
  [T, Box<EndsSoon<T, Change>>] extends [unknown, Box<false>] ?
    IsLocked<T, unknown[], Change> extends true ?
      WrittenOutLocked<T, Change>
    : WrittenOut<T, Change>
  : Mapped<Change extends 'required' ? Filled<T> : T, Change>;

// `Required` would also take `undefined` from a rest element, which a box prevents.
type Filled<T> = Unboxed<{ [Index in keyof T]-?: [Present<T, Index>] }>;

type Unboxed<Boxes> = { [Index in keyof Boxes]: Boxes[Index][0 & keyof Boxes[Index]] };

type Mapped<T, Change> =
  IsLocked<T, unknown[], Change> extends true ?
    { readonly [Index in keyof T]: Part<T[Index], Change> }
  : { -readonly [Index in keyof T]: Part<T[Index], Change> };

type WrittenOut<T, Change> =
  T extends readonly [infer A] ? [Part<A, Change>]
  : T extends readonly [infer A, infer B] ? [Part<A, Change>, Part<B, Change>]
  : T extends readonly [infer A, infer B, infer C] ?
    [Part<A, Change>, Part<B, Change>, Part<C, Change>]
  : T extends readonly [infer A, ...infer Rest] ?
    Rest[number][] extends Rest ?
      [Part<A, Change>, ...Part<Rest[number], Change>[]]
    : TooDeep<T>
  : TooDeep<T>;

type WrittenOutLocked<T, Change> =
  T extends readonly [infer A] ? readonly [Part<A, Change>]
  : T extends readonly [infer A, infer B] ? readonly [Part<A, Change>, Part<B, Change>]
  : T extends readonly [infer A, infer B, infer C] ?
    readonly [Part<A, Change>, Part<B, Change>, Part<C, Change>]
  : T extends readonly [infer A, ...infer Rest] ?
    Rest[number][] extends Rest ?
      readonly [Part<A, Change>, ...Part<Rest[number], Change>[]]
    : TooDeep<T>
  : TooDeep<T>;

/**
 * Whether the tuples and registered generics that are nested directly in `T` end within eight
 * levels. Both are rebuilt at once, so more would take the compiler past its own limit.
 *
 * @example
 * type Chain = [1, Chain | null];
 * type Both = [EndsSoon<[[1]], 'json'>, EndsSoon<Chain, 'json'>];
 * //=> [true, false]
 */
export type EndsSoon<T, Change, Levels extends 0[] = []> =
  [T] extends [never] ? true
  : Levels['length'] extends 9 ? false
  : EndsSoon<Nested<Change extends 'json' ? AfterToJson<T> : T>, Change, [...Levels, 0]>;

type Nested<T> =
  Anything extends T ? never
  : T extends Leaf ? never
  : Kind<T> extends 'tuple' ? KnownElements<T>
  : Kind<T> extends 'subtype' ? Nested<Base<T>>
  : Kind<T> extends 'generic' | 'record' ? KnownElements<LookUp<T>['args']>
  : never;

// One by one, since `any` or `unknown` in a union would hide the others.
type KnownElements<List> = {
  [Index in keyof List]-?: Anything extends List[Index] ? never : List[Index];
}[number & keyof List];
