import type * as Containers from '../templates/containers.js';
import type * as Iteration from '../templates/iteration.js';

/**
 * The list of generics that the library can recognise, take apart and build again. `Rebind`,
 * `Explode`, `Replace` and the `Deep` types read it. A generic whose template is in this list is
 * called registered.
 *
 * To register a generic, add its template with `declare module 'metakind'`. Start the key with the
 * name of the generic's package, so that it cannot clash. The command `npx metakind register`
 * writes the entries for a whole package.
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
