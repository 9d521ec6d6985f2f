// What the breadth-first searches share. A frontier is the union of the spots on one level.
import type { SameReference } from '../../core/internal/identical.js';
import type { AnyOneOf } from '../../core/internal/union.js';
import type { IsBehindACall, KeepsGrowing, Repeats, Trail } from './trail.js';

/** A type that is still to be opened. In a comparison, `twin` is the type on the other side. */
export interface Spot<Type = unknown, Twin = unknown, Way = Trail> {
  type: Type;
  twin: Twin;
  way: Way;
}

/** How many levels a search goes down. */
export type MostLevels = 200;

/** The spots without their trails. */
export type TypesOf<Each> = Each extends Spot ? Spot<Each['type'], Each['twin'], never> : never;

/** The finds, and the spots whose types are not among `Seen`. */
export type Unseen<Each, Seen> =
  Each extends Spot ?
    SameReference<Seen | TypesOf<Each>, Seen> extends true ?
      never
    : Each
  : Each;

/**
 * Whether a search must stop at `T`, because it would never end. Objects with the same keys may be
 * a growing generic, or only deep data. They are followed for as long as that is cheap.
 */
export type IsEndless<T, Way extends Trail, Crowded> =
  Crowded extends true ? KeepsGrowing<T, Way>
  : IsBehindACall<Way> extends true ? Repeats<Way['passed'], keyof T, 8>
  : false;

/** Whether more than 16 types on one level seem to be growing. Such a number soon explodes. */
export type IsCrowded<Frontier> = Exceeds<TypesOf<Growing<Frontier>>, 16>;

type Growing<Each> =
  Each extends Spot ?
    KeepsGrowing<Each['type'], Each['way']> extends true ?
      Each
    : never
  : never;

type Exceeds<Members, Most, Count extends 0[] = []> =
  [Members] extends [never] ? false
  : Most extends Count['length'] ? true
  : Exceeds<Except<Members, AnyOneOf<Members>>, Most, [...Count, 0]>;

type Except<Each, One> =
  Each extends unknown ?
    SameReference<Each, One> extends true ?
      never
    : Each
  : never;
