import type { Grows } from './growth.js';
import type { AsOverload, Leap, NoOverload, Stride } from './landmark.js';
import type { Reach } from './reach.js';

/**
 * The base of every vertex. A graph extends it, gives `kind` and `next`, and reads `reach`. The
 * compiler works out a member of an interface only when it is read, and only once. So all the
 * searches in a program share their work.
 *
 * @example
 * interface Nested<T> extends BaseVertex<T> {
 *   kind: 'nested';
 *   next: T extends Date ? Hit : T extends (infer Item)[] ? Nested<Item> : never;
 * }
 * type Holds = Nested<Date[][]>['reach']; //=> Hit
 * type Clean = Nested<1[][]>['reach']; //=> never
 */
export interface BaseVertex<in out T> {
  /** Any literal but `'hit'`. */
  kind: string;
  /** The vertices for the parts of `T`, or `Hit` if one of those parts is a hit. */
  next: any;
  /** Whether a hit can be reached from here: `Hit`, `never` or `'unsure'`. */
  reach: Reach<this>;

  // The members below are read only by `growth.ts`.
  type: T;
  keys: IsLink<T> extends true ? never : keyof T;
  /** This vertex, or for a link the vertices behind it. */
  pastLink: IsLink<T> extends true ? this['next'] : this;
  grows: IsLink<T> extends true ? false : Grows<this>;

  // The members below are read only by `landmark.ts`.
  asOverload: IsLink<T> extends true ? NoOverload : AsOverload<this>;
  stride: Stride<this>;
  leap: Leap<this>;
}

// A link is an array, a dictionary or a function. It joins two objects, and its keys tell nothing.
type IsLink<T> =
  number extends keyof T ? true
  : T extends Function ? true
  : false;
