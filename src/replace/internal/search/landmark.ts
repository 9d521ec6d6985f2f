// In a model of 300 entities that all reach one another, a full search from each would take quadratic
// time. So each of them walks to a landmark, and they share the one full search that starts there.
//
// The walk must end at the same vertex from nearly everywhere. The compiler keeps the members of a
// union in one fixed order, so the walk climbs that order: it moves to the highest vertex nearby, again
// and again. The order decides only how much work is shared. It never decides a result.
import type { Hit, Vertices } from './vertices.js';

/**
 * A vertex that can be reached from `Frontier`, and is probably the same for every frontier in one
 * cycle. It is `Hit` if the walk comes upon a hit.
 *
 * @example
 * interface User { team: Team }
 * interface Team { lead: User }
 * type From<T> = Landmark<ObjectVertex<T, Rule<Exactly<Date>>>>;
 * type Shared = SameReference<From<User>, From<Team>>; //=> true
 */
export type Landmark<Frontier extends Vertices> = FourLeaps<Highest<FourStrides<Frontier>>>;

/** The highest vertex within two levels of `From`, which may be `From` itself. */
export type Stride<From extends Vertices> = Highest<From | From['next'] | From['next']['next']>;

/**
 * A longer move, for a vertex that is the highest within a stride but not in its cycle. It takes the
 * highest that strides can reach from two and three levels away.
 */
export type Leap<From extends Vertices> = LeapOver<From, From['next']['next']>;

// Among vertices that grow there is always a higher one, so the walk stops before them.
type LeapOver<From extends Vertices, Ring extends Vertices> =
  true extends Ring['grows'] ? From : Highest<From | FourStrides<Ring | Ring['next']>>;

// Each move is a member of a vertex, so it is worked out once for all the walks that pass there.
type FourStrides<From extends Vertices> = From['stride']['stride']['stride']['stride'];

type FourLeaps<From extends Vertices> = From['leap']['leap']['leap']['leap'];

// The last member of a union. The compiler has no operator for that, so it takes three moves:
//
// 1. Each vertex `V` is wrapped as `Consumer<() => V>`. That is its member `asOverload`.
// 2. Inferring one argument from a union of consumers gives the intersection `(() => A) & (() => B)`,
//    which is a function with overloads.
// 3. Inferring a result from overloads reads the last of them, `B`.
//
// With `| object` in a pattern the compiler infers from it, but does not go on to compare the two
// sides. That comparison would work out every member of the vertices.
type Highest<Among extends Vertices> =
  'hit' extends Among['kind'] ? Hit
  : Among['asOverload'] extends Consumer<infer Overloads> | object ?
    Overloads extends (() => infer Vertex extends Vertices) | object ?
      Vertex
    : never
  : never;

/** A vertex, wrapped for `Highest`. */
export type AsOverload<Vertex> = Consumer<Returning<Vertex>>;

/** The wrapping for a vertex that is to be no landmark. `unknown` drops out of an intersection. */
export type NoOverload = Consumer<unknown>;

interface Consumer<in T> {
  take: (value: T) => void;
}

interface Returning<out T> {
  (): T;
}
