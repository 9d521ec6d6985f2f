// A type as a graph. Each vertex is an interface, so the compiler works each of its members out on
// demand and only once, for every search that passes through it.
import type { Anatomy } from '../../anatomy.js';
import type { AnyRule } from '../../rule.js';
import type { BaseVertex } from '../base-vertex.js';
import type { OfEach, Vertices } from '../vertices.js';
import type { ReachIfStale, VisitObject, VisitService } from './methods.js';
import type { VisitParts } from './parts.js';
import type { VisitProperties } from './properties.js';

/** An object, an array or an instance of a generic. */
export interface ObjectVertex<in out T, in out R extends AnyRule> extends BaseVertex<T> {
  kind: 'object';
  /** The vertices for the properties of `T`. */
  members: VisitProperties<T, R>;
  /** The vertices for what `T` holds. */
  next: Anatomy<T> extends 'members' ?
    R['scope'] extends 'all' ?
      | Data<this>
      | (true extends Rigid<this> ? VisitService<T, R, this['members']> : this['members'])
    : VisitObject<T, R>
  : VisitParts<T, Anatomy<T>, R>;
  /** The same where `T` is a property. */
  reachAsMember: this['reach'];
  // For services.
  rigid: false;
  data: this;
  method: never;
}

/** A function. The members are those of {@link ObjectVertex}. */
export interface FunctionVertex<in out F, in out R extends AnyRule> extends BaseVertex<F> {
  kind: 'function';
  next: VisitParts<F, Anatomy<F>, R>;
  reachAsMember: Anatomy<F> extends 'rigid' ? this['reach'] | ReachIfStale<F, R> : this['reach'];
  rigid: Anatomy<F> extends 'rigid' ? true : false;
  data: never;
  method: F;
}

// Read by itself, so that it counts while the test for a service waits for a type parameter.
type Data<Vertex extends Vertices> = OfEach<Vertex['members'], 'data'>;

type Rigid<Vertex extends Vertices> = Vertex['members']['rigid'];
