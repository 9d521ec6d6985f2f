// The compiler waits with an argument only where the name of the generic is written out in an alias.
// So each container through which a type alias may contain itself needs a line here.
import type { CompileError } from '../../core/compile-error.js';
import type { Identical } from '../../core/internal/identical.js';
import type { Exploded } from '../../rebind/internal/exploded.js';
import type * as Containers from '../../templates/containers.js';
import type { Template } from '../../templates/internal/constraint.js';
import type { InstantiateOne as On } from '../../templates/internal/slots.js';
import type { IterableTemplate } from '../../templates/iteration.js';

/** The templates that {@link LazyInstance} knows. */
export type IsLazy<G> =
  NoInfer<G> extends unknown ?
    [LazyByName<G, never, never, Containers.ArrayTemplate>] extends [never] ?
      false
    : true
  : never;

/**
 * A standard container, with `F` applied to its arguments only when they are needed.
 *
 * @example
 * type Lists = LazyInstance<LookUp<Set<1>>, ArrayTemplate>; //=> Set<1[]>
 */
export type LazyInstance<Found extends Exploded, F extends Template> = LazyByName<
  Found['template'],
  Found['args'][0],
  Found['args'][1],
  F
>;

type LazyByName<G, A, B, F extends Template> =
  Identical<G, Containers.MapTemplate> extends true ? Map<On<F, A>, On<F, B>>
  : Identical<G, Containers.ReadonlyMapTemplate> extends true ? ReadonlyMap<On<F, A>, On<F, B>>
  : Identical<G, Containers.SetTemplate> extends true ? Set<On<F, A>>
  : Identical<G, Containers.ReadonlySetTemplate> extends true ? ReadonlySet<On<F, A>>
  : Identical<G, Containers.PromiseTemplate> extends true ? Promise<On<F, A>>
  : Identical<G, Containers.PromiseLikeTemplate> extends true ? PromiseLike<On<F, A>>
  : Identical<G, IterableTemplate> extends true ? Iterable<On<F, A>>
  : never;

/** The same for a tuple of up to three elements, which loses its labels. */
export type LazyTuple<T, F extends Template> =
  T extends [infer A] ? [On<F, A>]
  : T extends [infer A, infer B] ? [On<F, A>, On<F, B>]
  : T extends [infer A, infer B, infer C] ? [On<F, A>, On<F, B>, On<F, C>]
  : T extends readonly [infer A] ? readonly [On<F, A>]
  : T extends readonly [infer A, infer B] ? readonly [On<F, A>, On<F, B>]
  : T extends readonly [infer A, infer B, infer C] ? readonly [On<F, A>, On<F, B>, On<F, C>]
  : never;

/** The tuples that {@link LazyTuple} knows. */
export type ShortTuple =
  readonly [unknown] | readonly [unknown, unknown] | readonly [unknown, unknown, unknown];

/** The error for a type that must wait, and cannot. */
export type TooDeep<T> =
  T extends unknown ?
    CompileError<
      'this type contains itself, or nests generics over 8 deep: put an object type in between',
      T
    >
  : never;
