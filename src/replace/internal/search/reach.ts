// The search itself: breadth first, with a union of vertices as its frontier. It knows a graph only
// through `BaseVertex`. src/replace/README.md follows one model through it.
import type { SameReference } from '../../../core/internal/identical.js';
import type { HasSeveralMembers } from '../../../core/internal/union.js';
import type { Growing, IsIdle } from './growth.js';
import type { Landmark } from './landmark.js';
import type { Hit, ReadEach, Vertices } from './vertices.js';

/**
 * Whether a hit can be reached from a vertex: `Hit`, `never`, or `'unsure'` if the search gave up.
 * The test `'unsure' extends Reach<…>` holds for the first and the last, and means "rebuild it".
 *
 * @example
 * interface Tree { children: Tree[] }
 * interface Seq<T> { value: T; grouped: Seq<T[]> }
 * type From<T> = Reach<ObjectVertex<T, Rule<Exactly<Date>>>>;
 * type Holds = From<{ log: { at: Date }[] }>; //=> Hit
 * type Clean = From<Tree>; //=> never
 * type Endless = From<Seq<1>>; //=> 'unsure'
 */
export type Reach<From extends Vertices> = QuickSearch<
  ReadEach<ReadEach<From['next'], 'next'>, 'next'>,
  'first'
>;

// Nearly every search ends within five levels, so these keep no record of what they have seen. The
// first round looks at the third level, and the last round at the fifth. A hit on a level between
// them is not lost, because `Hit['next']` is `Hit`.
type QuickSearch<Frontier extends Vertices, Round> =
  'hit' extends Frontier['kind'] ? Hit
  : Frontier['kind'] extends never ? never
  : true extends Frontier['grows'] ? FollowGrowth<Frontier, []>
  : Round extends 'last' ? SharedSearch<Frontier, FullSearch<Landmark<Frontier>>['result']>
  : QuickSearch<Frontier['next']['next'], 'last'>;

// `Box<Box<Box<T>>>` looks as if it grew, but it ends. One such chain is cheap to follow for 12
// levels. Several would multiply at each level, so then the search gives up at once.
type FollowGrowth<Frontier extends Vertices, Levels extends 0[]> =
  'hit' extends Frontier['kind'] ? Hit
  : Frontier['kind'] extends never ? never
  : Levels['length'] extends 12 ? 'unsure'
  : HasSeveralMembers<Growing<Frontier>> extends true ? 'unsure'
  : FollowGrowth<Frontier['next'], [...Levels, 0]>;

// The landmark can be reached from the frontier, so a hit behind it is a hit behind the frontier. If
// there is none, and that search has seen the whole frontier, the frontier holds none either.
// Otherwise the frontier needs a full search of its own.
type SharedSearch<Frontier extends Vertices, FromLandmark> =
  'hit' extends FromLandmark ? Hit
  : FromLandmark extends NoHitAmong<infer Seen> ?
    SameReference<Seen | Frontier, Seen> extends true ?
      never
    : AsReach<FullSearch<Frontier>['result']>
  : 'unsure';

type AsReach<Result> =
  'hit' extends Result ? Hit
  : Result extends 'unsure' ? 'unsure'
  : never;

// As a member of an interface, the result is worked out once for each `Start`.
interface FullSearch<in out Start extends Vertices> {
  result: NextLevel<Start['next'], Start, [], []>;
}

interface NoHitAmong<in out Seen> {
  seen: Seen;
}

// One level of a full search. It ends when the frontier adds no vertex to those that it has seen.
// `Idle` and `Levels` are counters: their length is the count.
type NextLevel<
  Frontier extends Vertices,
  Seen extends Vertices,
  Idle extends 0[],
  Levels extends 0[],
> =
  'hit' extends Frontier['kind'] ? Hit
  : SameReference<Seen | Frontier, Seen> extends true ? NoHitAmong<Seen>
  : true extends Frontier['grows'] ? 'unsure' | FollowGrowth<Frontier, []>
  : Idle['length'] extends 6 ? 'unsure'
  : Levels['length'] extends 250 ? 'unsure'
  : NextLevel<
      Frontier['next'],
      Seen | Frontier,
      IsIdle<Frontier, Seen> extends true ? [...Idle, 0] : [],
      [...Levels, 0]
    >;
