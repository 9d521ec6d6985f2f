import type { Identical } from '../../core/internal/identical.js';
import type { WhenKnown } from '../../core/internal/undecided.js';
import type { Target } from './target.js';
import type { Found, Neighbours, Visit } from './visit.js';

/**
 * Whether a target can be reached from `T`: `'found'`, `'none'`, or `'unsure'` for a type that
 * never stops growing. A type that reaches none is kept as it is, name and all.
 */
export type Mention<T, Targets extends Target> = SealedSearch<T, Targets>[WhenKnown<T>];

interface SealedSearch<in out T, in out Targets extends Target> {
  [undecided: string]: unknown;
  result: Begin<Visit<T, Targets>, Targets>;
}

type Begin<Start, Targets extends Target> =
  Found extends Start ? 'found'
  : NoInfer<Start> extends never ? 'none'
  : Search<Advance<Start, Targets>, Targets, Start, [0]>;

// Breadth first, with unions as the sets: a recursive type adds nothing new on the second lap.
type Search<Frontier, Targets extends Target, Seen, Depth extends unknown[]> =
  // The boxes let a find count while another member is still a type parameter, so that generic code
  // gets a result it can use.
  Box<Found> extends Box<Frontier> ? 'found'
  : AddsTo<Seen, Frontier> extends false ? 'none'
  : true extends IsHopeless<Frontier, Targets, Depth['length']> ? 'unsure'
  : Search<Advance<Frontier, Targets>, Targets, Seen | Frontier, [...Depth, 0]>;

type Advance<T, Targets extends Target> =
  T extends PlatformHub ? OwnFinds<Neighbours<T, Targets>, Targets> : Neighbours<T, Targets>;

// A DOM node or a window leads to every interface of the platform, which takes millions of
// instantiations to read. The search looks at its own members and goes no further.
type PlatformHub =
  { nodeType: number; ownerDocument: unknown } | { window: object; document: object };

type OwnFinds<T, Targets extends Target> =
  T extends readonly unknown[] | PromiseLike<unknown> ? Extract<Neighbours<T, Targets>, Found>
  : Extract<T, Found>;

// Two boxes make a union unless they hold the very same type. Comparing the members themselves
// would be structural, and slow for heavy types.
type AddsTo<Known, More> = NoInfer<More> extends never ? false : AreTwo<Known | More, Known>;

type AreTwo<A, B> = Identical<Box<A> | Box<B>, Box<B>> extends true ? false : true;

interface Box<out T> {
  boxed: T;
}

type IsHopeless<Frontier, Targets extends Target, Level> =
  Level extends 32 ? true : KeepsGrowing<Frontier, Targets>;

// A fluent generic leads to ever larger instances of itself: `Seq<T>`, `Seq<[number, T]>`, and so
// on.
type KeepsGrowing<T, Targets extends Target> =
  T extends unknown ?
    Twins<T, Targets> extends infer Near ?
      AddsTo<T | Near, Twins<Near, Targets>>
    : never
  : never;

type Twins<T, Targets extends Target> =
  T extends unknown ? WithKeys<Advance<T, Targets>, keyof T> : never;

type WithKeys<T, Keys> =
  T extends object ?
    [keyof T, Keys] extends [Keys, keyof T] ?
      T
    : never
  : never;
