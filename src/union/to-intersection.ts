import type { ErrorsIn, IsCompileError } from '../core/compile-error.js';
import type { OnceDecided } from '../core/internal/undecided.js';

/**
 * Turns a union into the intersection of its members: `A | B` becomes `A & B`.
 *
 * @typeParam U - The union.
 * @example
 * type Both = Union.ToIntersection<{ id: 1 } | { at: Date }>;
 * //=> { id: 1 } & { at: Date }
 */
export type ToIntersection<U> =
  IsCompileError<U> extends true ? OnceDecided<U, ErrorsIn<U>>
  : (U extends unknown ? Taking<U> : never) extends Taking<infer Every> ? Every
  : never;

// What every one of them takes is the intersection.
type Taking<T> = (member: T) => void;
