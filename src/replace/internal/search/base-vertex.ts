import type { Grows } from './growth.js';
import type { Candidate, Leap, NoCandidate, Step } from './landmark.js';
import type { Reach } from './reach.js';

/**
 * The base of every vertex. A graph extends it, gives `next`, and reads `reach`. The compiler works
 * out a member of an interface only when it is read, and only once, so all searches share the work.
 */
export interface BaseVertex<in out T> {
  /** Any string but `'hit'`. */
  kind: string;
  /** The vertices for the parts of `T`, or `Hit` if one of those parts is a hit. */
  next: any;
  /** Whether a hit can be reached from here: see {@link Reach}. */
  reach: Reach<this>;
  // For `Grows`.
  type: T;
  keys: IsLink<T> extends true ? never : keyof T;
  grows: IsLink<T> extends true ? false : Grows<this>;
  near: IsLink<T> extends true ? this['next'] : this;
  // For `Landmark`.
  candidate: IsLink<T> extends true ? NoCandidate : Candidate<this>;
  step: Step<this>;
  leap: Leap<this>;
}

// An array, a dictionary or a function only links the objects around it, and has no keys of its own.
type IsLink<T> =
  number extends keyof T ? true
  : T extends Function ? true
  : false;
