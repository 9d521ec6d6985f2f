import type { Proof } from '../constraints/internal/proof.js';
import type * as Union from '../union/index.js';
import type { FirstParam, Misfit } from './internal/fitting.js';
import type { Template } from '../templates/template.js';
import type { Template as Fitting } from '../templates/internal/constraint.js';

/** {@link Union.Transform}, waiting for its subject. */
export interface Transform<F extends Fitting<[never]>> extends Template<[FirstParam<F>]> {
  readonly type: F extends Fitting<[this[0]]> ? Union.Transform<this[0], F> : Misfit<F, [this[0]]>;
}

/** {@link Union.Filter}, waiting for its subject. */
export interface Filter<P extends Fitting<[never]>> extends Template<[FirstParam<P>]> {
  readonly type: P extends Fitting<[this[0]]> ? Union.Filter<this[0], P> : Misfit<P, [this[0]]>;
}

/** {@link Union.All}, waiting for its subject. */
export interface All<P extends Fitting<[never]>> extends Template<[FirstParam<P>]> {
  readonly proves: Proof<P>;
  readonly type: P extends Fitting<[this[0]]> ? Union.All<this[0], P> : Misfit<P, [this[0]]>;
}

/** {@link Union.Any}, waiting for its subject. */
export interface Any<P extends Fitting<[never]>> extends Template<[FirstParam<P>]> {
  readonly proves: unknown;
  readonly type: P extends Fitting<[this[0]]> ? Union.Any<this[0], P> : Misfit<P, [this[0]]>;
}

/** {@link Union.Size}, waiting for its subject. */
export interface Size extends Template<[unknown]> {
  readonly type: Union.Size<this[0]>;
}

/** {@link Union.ToIntersection}, waiting for its subject. */
export interface ToIntersection extends Template<[unknown]> {
  readonly type: Union.ToIntersection<this[0]>;
}

/** {@link Union.ToList}, waiting for its subject. */
export interface ToList<Order extends Fitting<[never, never]> = never> extends Template<[unknown]> {
  readonly type: [Order] extends [Fitting<[this[0], this[0]]>] ? Union.ToList<this[0], Order>
  : Misfit<Order, [this[0], this[0]]>;
}
