// A generic can lead to ever larger instances of itself, as `Seq<T>` does if it holds a `Seq<T[]>`.
// Its graph has no end, so the search must notice that and give up.
import type { SameReference } from '../../../core/internal/identical.js';
import type { Vertices } from './vertices.js';

/**
 * Whether a vertex grows. The compiler cannot say which generic a type is an instance of, so two
 * vertices with the same keys are taken for instances of one: they are twins. A recursive type is its
 * own twin. A vertex grows if its twins next to it have twins of yet other types.
 *
 * @example
 * interface Tree { children: Tree[] }
 * interface Seq<T> { value: T; grouped: Seq<T[]> }
 * type Dates = Rule<Exactly<Date>>;
 * type No = Grows<ObjectVertex<Tree, Dates>>; //=> false
 * type Yes = Grows<ObjectVertex<Seq<1>, Dates>>; //=> true
 */
export type Grows<From extends Vertices> =
  // A quick test first: without all these keys among its neighbours, it has no twin.
  From['keys'] extends From['next']['pastLink']['keys'] ?
    From['keys'] extends never ?
      false
    : BringsNewTypes<Twins<Twins<From>>, From | Twins<From>>
  : false;

/**
 * Whether `Some` have a type that `Known` have not. It compares types and not vertices, because one
 * type has a vertex in each scope. Adding known types to a union gives the same union back.
 */
export type BringsNewTypes<Some extends Vertices, Known extends Vertices> =
  SameReference<Some['type'] | Known['type'], Known['type']> extends true ? false : true;

type Twins<From extends Vertices> =
  From extends unknown ? ThoseWithKeys<From['next']['pastLink'], From['keys']> : never;

type ThoseWithKeys<Each extends Vertices, Wanted> =
  'hit' extends Each['kind'] ? never
  : Each extends unknown ?
    [Each['keys'], Wanted] extends [Wanted, Each['keys']] ?
      Each
    : never
  : never;

/**
 * Whether a frontier has new types but no new key. Several such levels in a row are growth that
 * `Grows` has missed, because other objects lie between the twins.
 */
export type IsIdle<Frontier extends Vertices, Seen extends Vertices> =
  Frontier['keys'] extends Seen['keys'] ? BringsNewTypes<Frontier, Seen> : false;

/** The vertices among `Each` that grow. */
export type Growing<Each extends Vertices> =
  Each extends unknown ?
    Each['grows'] extends true ?
      Each
    : never
  : never;
