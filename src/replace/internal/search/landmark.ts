import type { Hit, Vertices } from './vertices.js';

/**
 * A vertex that can be reached from `Frontier`, and is likely to be the same for every frontier in
 * one cycle. Each step goes to the neighbour that the compiler orders last. That order decides only
 * how much is shared, never a result.
 */
export type Landmark<Frontier extends Vertices> = Leaps<Last<Steps<Frontier>>>;

/** The last of a vertex and its neighbours. */
export type Step<From extends Vertices> = Last<From | From['next'] | From['next']['next']>;

/** The same over a wider ring, for a vertex where steps have come to rest. */
export type Leap<From extends Vertices> = LeapOver<From, From['next']['next']>;

type LeapOver<From extends Vertices, Ring extends Vertices> =
  true extends Ring['grows'] ? From : Last<From | Steps<Ring | Ring['next']>>;

/** Puts a vertex up as a landmark. */
export type Candidate<Vertex> = Taking<Giving<Vertex>>;

/** For a vertex that is to be no landmark. */
export type NoCandidate = Taking<unknown>;

type Steps<From extends Vertices> = From['step']['step']['step']['step'];

type Leaps<From extends Vertices> = From['leap']['leap']['leap']['leap'];

// A union of takers takes an intersection of givers, whose last overload is inferred. `object`
// spares the comparisons, which would open the vertices.
type Last<Among extends Vertices> =
  unknown extends Among['kind'] ? Hit
  : Among['candidate'] extends Taking<infer Overloads> | object ?
    Overloads extends (() => infer Vertex extends Vertices) | object ?
      Vertex
    : never
  : never;

interface Taking<in T> {
  take: (value: T) => void;
}

interface Giving<out T> {
  (): T;
}
