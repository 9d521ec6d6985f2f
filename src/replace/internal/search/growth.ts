import type { SameReference } from '../../../core/internal/identical.js';
import type { Vertices } from './vertices.js';

/**
 * Whether a generic leads to ever larger instances of itself, as `Seq<T>` does to `Seq<T[]>`. Its
 * twins are the neighbours with the same keys; it grows if they have twins that are new.
 */
export type Grows<From extends Vertices> =
  From['keys'] extends From['next']['near']['keys'] ?
    From['keys'] extends never ?
      false
    : BringsNewTypes<Twins<Twins<From>>, From | Twins<From>>
  : false;

/** Whether `Some` have a type that `Known` have not. One type has a vertex in each scope. */
export type BringsNewTypes<Some extends Vertices, Known extends Vertices> =
  SameReference<Some['type'] | Known['type'], Known['type']> extends true ? false : true;

type Twins<From extends Vertices> =
  From extends unknown ? WithKeys<From['next']['near'], From['keys']> : never;

type WithKeys<Each extends Vertices, Keys> =
  unknown extends Each['kind'] ? never
  : Each extends unknown ?
    [Each['keys'], Keys] extends [Keys, Each['keys']] ?
      Each
    : never
  : never;
