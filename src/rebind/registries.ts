import type * as Containers from '../templates/containers.js';
import type * as Iteration from '../templates/iteration.js';

/**
 * The templates that `Explode`, `Rebind` and `Replace` recognise. Augment it with your own, under a
 * key that starts with the name of the generic's package.
 *
 * @example
 * interface Box<T> { value: T }
 * interface BoxTemplate extends Template<[unknown]> { type: Box<this[0]> }
 * declare module 'metakind' {
 *   interface TemplateRegistry { 'my-app/Box': BoxTemplate }
 * }
 * type Rebound = Rebind<Box<number>, [string]>; //=> Box<string>
 */
export interface TemplateRegistry {
  Array: Containers.ArrayTemplate;
  ReadonlyArray: Containers.ReadonlyArrayTemplate;
  Tuple: Containers.TupleTemplate;
  ReadonlyTuple: Containers.ReadonlyTupleTemplate;
  ArrayLike: Containers.ArrayLikeTemplate;
  Set: Containers.SetTemplate;
  ReadonlySet: Containers.ReadonlySetTemplate;
  Map: Containers.MapTemplate;
  ReadonlyMap: Containers.ReadonlyMapTemplate;
  WeakMap: Containers.WeakMapTemplate;
  WeakSet: Containers.WeakSetTemplate;
  Promise: Containers.PromiseTemplate;
  PromiseLike: Containers.PromiseLikeTemplate;
  Iterable: Iteration.IterableTemplate;
  AsyncIterable: Iteration.AsyncIterableTemplate;
  Iterator: Iteration.IteratorTemplate;
  IterableIterator: Iteration.IterableIteratorTemplate;
  Generator: Iteration.GeneratorTemplate;
  AsyncGenerator: Iteration.AsyncGeneratorTemplate;
}

/**
 * The types that `Replace` and `Lambda` do not enter, with their subtypes. Augment it with your
 * own.
 *
 * @example
 * interface Money { currency: string; quotedAt: Date }
 * declare module 'metakind' {
 *   interface OpaqueRegistry { 'my-app/Money': Money }
 * }
 * type Sent = Replace<{ price: Money; at: Date }, Date, string>; //=> { price: Money; at: string }
 */
export interface OpaqueRegistry {
  Date: Date;
  RegExp: RegExp;
  ArrayBuffer: ArrayBufferLike;
  ArrayBufferView: ArrayBufferView;
  /** The global object holds every class there is. */
  globalThis: { globalThis: unknown; Infinity: number };
}
