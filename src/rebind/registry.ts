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
