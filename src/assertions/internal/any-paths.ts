import type { IsAny } from '../../core/classification.js';
import type { VerySame } from '../../core/internal/identical.js';
import type { WhenKnown } from '../../core/internal/undecided.js';
import type { Opaque, PlatformHub } from '../../replace/internal/anatomy.js';
import type { RigidSignatures } from '../../replace/internal/signatures.js';
import type { Calls, Layout, LayoutOf, Part } from './parts.js';
import type { Further, KeepsGrowing, Trail } from './trail.js';

/** The paths of the shallowest `any`s in `T`, or `never`. */
export type AnyPaths<T> = Sealed<T>[WhenKnown<T>];

interface Sealed<in out T> {
  [undecided: string]: unknown;
  result: Hunt<Spots<T, Trail<'', []>>, never, []>;
}

interface Spot<Type = unknown, Way = Trail> {
  type: Type;
  way: Way;
}

// A path where the type is `any`, and else a spot for each member that could hold one.
type Spots<T, Way extends Trail> =
  IsAny<T> extends true ? Way['path']
  : T extends Opaque | PlatformHub ? never
  : T extends object ? Spot<T, Way>
  : never;

// Where it is too deep to go on, it gives those paths: it must not pass without having looked.
type Hunt<Frontier, Seen, Levels extends 0[]> =
  [Frontier] extends [never] ? never
  : [Frontier] extends [Spot] ?
    200 extends Levels['length'] ?
      `${Frontier['way']['path']}…`
    : Hunt<
        Unseen<Below<Frontier>, Seen | TypesOf<Frontier>>,
        Seen | TypesOf<Frontier>,
        [...Levels, 0]
      >
  : Extract<Frontier, string>;

type TypesOf<Each> = Each extends Spot ? Spot<Each['type'], never> : never;

type Unseen<Each, Seen> =
  Each extends Spot ?
    VerySame<Seen | TypesOf<Each>, Seen> extends true ?
      never
    : Each
  : Each;

type Below<Each> =
  Each extends Spot<infer T, infer Way extends Trail> ?
    LayoutOf<T> extends infer Opened extends Layout ?
      [Opened['shape'], KeepsGrowing<T, Way>] extends ['members', true] ?
        never
      : Down<
          | Opened['parts']
          | (Opened['shape'] extends 'signatures' ? Erased<RigidSignatures<T>> : never),
          Way,
          T,
          Opened['shape']
        >
    : never
  : never;

type Erased<Signatures> =
  Signatures extends [infer Params, infer Result] ? Calls<Params, Result> : never;

type Down<Parts, Way extends Trail, From, Shape> =
  Parts extends Part ? Spots<Parts['type'], Further<Way, Parts['step'], From, Shape>> : never;
