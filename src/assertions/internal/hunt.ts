// The search of one type for an `any`, or for an error.
import type { IsAny } from '../../core/classification.js';
import type { CompileError, ErrorsIn } from '../../core/compile-error.js';
import type { WhenKnown } from '../../core/internal/undecided.js';
import type { Opaque } from '../../replace/internal/anatomy.js';
import type { DomObject } from '../../replace/internal/platform.js';
import type { AffordableParts, AllParts } from './contents.js';
import type { IsCrowded, IsEndless, MostLevels, Spot, TypesOf, Unseen } from './frontier.js';
import type { Layout, LayoutOf, Part } from './parts.js';
import type { Further, PathlessTop, Repeats, Top, Trail } from './trail.js';

type Quarry = 'any' | 'error';

/**
 * The shallowest finds in `T`, or `never`: the path of an `any`, or the path and the message of an
 * error. Where it is too deep to go on, it gives a path that ends in `…`.
 */
export type Finds<T, Sought extends Quarry> = Sealed<T, Sought>[WhenKnown<T>];

interface Sealed<in out T, in out Sought> {
  [undecided: string]: unknown;
  result: [Hunt<Spots<T, PathlessTop, Sought>, Sought>] extends [never] ? never
  : Hunt<Spots<T, Top, Sought>, Sought>;
}

// A find, or else a spot for each member of a union that could hold one.
type Spots<T, Way extends Trail, Sought> =
  IsAny<T> extends true ?
    Sought extends 'any' ?
      Way['path']
    : never
  : T extends Opaque | DomObject ?
    Sought extends 'error' ?
      Located<ErrorsIn<T>, Way['path']>
    : never
  : T extends object ? Spot<T, unknown, Way>
  : never;

type Located<Failed, Path> =
  Failed extends CompileError<infer Message> ? { path: Path; message: Message } : never;

type Hunt<Frontier, Sought, Seen = never, Levels extends 0[] = []> =
  [Frontier] extends [never] ? never
  : [Frontier] extends [Spot] ?
    MostLevels extends Levels['length'] ?
      Unfinished<Frontier>
    : Hunt<
        Unseen<Below<Frontier, Sought, IsCrowded<Frontier>>, Seen | TypesOf<Frontier>>,
        Sought,
        Seen | TypesOf<Frontier>,
        [...Levels, 0]
      >
  : Exclude<Frontier, Spot>;

// It must not pass without having looked, unless the way there shows that there is no end.
type Unfinished<Each> =
  Each extends Spot ?
    Each['way']['passed'] extends [...infer Earlier, infer Last] ?
      Repeats<Earlier, Last, 6> extends true ?
        never
      : `${Each['way']['path']}…`
    : `${Each['way']['path']}…`
  : never;

type Below<Each, Sought, Crowded> =
  Each extends Spot<infer T, unknown, infer Way extends Trail> ?
    IsEndless<T, Way, Crowded> extends true ? never
    : LayoutOf<T> extends infer Opened extends Layout ?
      Down<
        // A library's types are rich in `any`, so that search ends before its relatives are many.
        Sought extends 'any' ? AllParts<T, Opened> : AffordableParts<T, Opened>,
        Way,
        T,
        Opened['shape'],
        Sought
      >
    : never
  : never;

type Down<Parts, Way extends Trail, From, Shape, Sought> =
  Parts extends Part ? Spots<Parts['type'], Further<Way, Parts['step'], From, Shape>, Sought>
  : never;
