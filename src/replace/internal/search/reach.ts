import type { SameReference } from '../../../core/internal/identical.js';
import type { HasSeveralMembers } from '../../../core/internal/union.js';
import type { BringsNewTypes } from './growth.js';
import type { Landmark } from './landmark.js';
import type { Hit, ReadEach, Vertices } from './vertices.js';

/**
 * Whether a hit can be reached from a vertex: {@link Hit}, `never`, or `'unsure'` for a type that
 * never stops growing. `'unsure' extends …` holds for the first and the last.
 */
export type Reach<From extends Vertices> = Glance<Onward<Onward<From['next']>>, 'first'>;

type Onward<Each extends Vertices> = ReadEach<Each, 'next'>;

// Breadth first, with unions as the sets. Nearly every search ends within a few levels, so these
// keep no record of what they have seen.
type Glance<Frontier extends Vertices, Round> =
  unknown extends Frontier['kind'] ? Hit
  : Frontier['kind'] extends never ? never
  : true extends Frontier['grows'] ? Peek<Frontier, []>
  : Round extends 'last' ? Share<Frontier, Closure<Landmark<Frontier>>['result']>
  : Glance<Frontier['next']['next'], 'last'>;

// `Box<Box<Box<T>>>` looks as if it grew. One such chain is cheap to follow; several would multiply.
type Peek<Frontier extends Vertices, Levels extends 0[]> =
  unknown extends Frontier['kind'] ? Hit
  : Frontier['kind'] extends never ? never
  : Levels['length'] extends 12 ? 'unsure'
  : HasSeveralMembers<Growing<Frontier>> extends true ? 'unsure'
  : Peek<Frontier['next'], [...Levels, 0]>;

type Growing<Each extends Vertices> =
  Each extends unknown ?
    Each['grows'] extends true ?
      Each
    : never
  : never;

// A whole search from each type of a large cycle would be quadratic, so they share the one from a
// landmark. What that finds, they find; and if it has seen their frontier, they are as clean as it.
type Share<Frontier extends Vertices, Shared> =
  unknown extends Shared ? Hit
  : Shared extends Clean<infer Seen> ?
    SameReference<Seen | Frontier, Seen> extends true ?
      never
    : Conclude<Closure<Frontier>['result']>
  : 'unsure';

type Conclude<Result> =
  unknown extends Result ? Hit
  : Result extends 'unsure' ? 'unsure'
  : never;

interface Closure<in out Start extends Vertices> {
  result: Search<Start['next'], Start, [], []>;
}

interface Clean<in out Seen> {
  seen: Seen;
}

type Search<
  Frontier extends Vertices,
  Seen extends Vertices,
  Idle extends 0[],
  Levels extends 0[],
> =
  unknown extends Frontier['kind'] ? Hit
  : SameReference<Seen | Frontier, Seen> extends true ? Clean<Seen>
  : true extends Frontier['grows'] ? 'unsure' | Peek<Frontier, []>
  : Idle['length'] extends 6 ? 'unsure'
  : Levels['length'] extends 250 ? 'unsure'
  : Search<
      Frontier['next'],
      Seen | Frontier,
      IsIdle<Frontier, Seen> extends true ? [...Idle, 0] : [],
      [...Levels, 0]
    >;

// Level after level of new types with no new key is a sign of endless growth.
type IsIdle<Frontier extends Vertices, Seen extends Vertices> =
  Frontier['keys'] extends Seen['keys'] ? BringsNewTypes<Frontier, Seen> : false;
