import type { IsSame } from '../../core/relations.js';

/** A type to look for, and the index of its replacement. */
export interface Target<Type = unknown, Index extends number = number> {
  type: Type;
  index: Index;
}

/** The index of the target that the whole of `T` is, or `never`. */
export type Hit<T, Targets extends Target> =
  Targets extends unknown ?
    IsSame<T, Targets['type']> extends true ?
      Targets['index']
    : never
  : never;
