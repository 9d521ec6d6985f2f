// The three kinds of vertex in the graph of `Replace`.
import type { Anatomy } from '../../anatomy.js';
import type { AnyRule } from '../../rule.js';
import type { BaseVertex } from '../base-vertex.js';
import type { VisitMethods, VisitObject } from './scopes.js';
import type { VisitParts } from './parts.js';
import type { VisitProperties } from './properties.js';

/**
 * An object, an array or an instance of a generic.
 *
 * @example
 * type Dates = Rule<Exactly<Date>>;
 * type Next = ObjectVertex<Date[][], Dates>['next']; //=> ObjectVertex<Date[], Dates>
 * type Holds = ObjectVertex<Date[][], Dates>['reach']; //=> Hit
 * type Clean = ObjectVertex<string[][], Dates>['reach']; //=> never
 */
export interface ObjectVertex<in out T, in out R extends AnyRule> extends BaseVertex<T> {
  kind: 'object';
  next: Anatomy<T> extends 'members' ?
    R['scope'] extends 'all' ?
      VisitProperties<T, R>
    : VisitObject<T, R>
  : VisitParts<T, Anatomy<T>, R>;
}

/** A function or a constructor. */
export interface FunctionVertex<in out F, in out R extends AnyRule> extends BaseVertex<F> {
  kind: 'function';
  next: VisitParts<F, Anatomy<F>, R>;
}

/** All the methods of `Owner`. How far they are read depends on their owner. */
export interface MethodsVertex<in out Owner, in out R extends AnyRule> extends BaseVertex<
  () => Owner
> {
  kind: 'methods';
  next: VisitMethods<Owner, R>;
}
