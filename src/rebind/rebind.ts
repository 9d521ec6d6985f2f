import type { Reject } from '../core/internal/reject.js';
import type { After } from '../templates/internal/tuples.js';
import type { Template } from '../templates/internal/constraint.js';
import type { NoSuchArgument, ExplodedOrError } from './explode.js';
import type { InBox, Rivals, Unanimous } from './internal/agreement.js';
import type { Exploded } from './internal/exploded.js';
import type { Reapply, Swapped } from './internal/reapply.js';

/**
 * The same generic type with other arguments: it turns `Set<Date>` into `Set<string>`. The new
 * arguments replace the old ones from the left, and any later ones stay. Pass {@link UseDefault} to
 * set an optional argument back to its default.
 *
 * C++: `allocator::rebind`, `mp_assign`.
 *
 * @typeParam T - An instance of a generic type, such as `Map<string, Date>`.
 * @typeParam Arguments - A tuple of the new arguments.
 * @typeParam F - The template of that generic. Without it, the generic must be in
 *   {@link TemplateRegistry}.
 * @throws `the template does not accept these arguments`, if a new argument breaks a constraint of
 *   the generic.
 * @throws `the new arguments have no fixed length`, if `Arguments` is an array.
 * @throws `UseDefault stands for a parameter that has no default`.
 * @throws The errors of {@link Explode}, if the generic of `T` cannot be found. Two templates that
 *   fit are an error only if they give different results.
 * @example
 * type ById = Rebind<Map<string, Date>, [number]>; //=> Map<number, Date>
 */
export type Rebind<T, Arguments extends readonly unknown[], F extends Template = never> =
  WithLeading<ExplodedOrError<T, F, true>, Arguments> extends infer Result ? Result : never;

/**
 * The same generic type with one argument changed. The other arguments stay.
 *
 * C++: `mp_replace_at_c`.
 *
 * @typeParam T - An instance of a generic type, such as `Map<string, Date>`.
 * @typeParam Index - The position of the argument, counted from 0.
 * @typeParam Argument - The new argument.
 * @typeParam F - The template of that generic. Without it, the generic must be in
 *   {@link TemplateRegistry}.
 * @throws `the type has no argument …`, if there is none at that position.
 * @throws `the template does not accept these arguments`, if a new argument breaks a constraint of
 *   the generic.
 * @throws `UseDefault stands for a parameter that has no default`.
 * @throws The errors of {@link Explode}, if the generic of `T` cannot be found. Two templates that
 *   fit are an error only if they give different results.
 * @example
 * type Counts = RebindAt<Map<string, Date>, 1, number>;
 * //=> Map<string, number>
 */
export type RebindAt<T, Index extends number, Argument, F extends Template = never> =
  WithOne<ExplodedOrError<T, F, true>, Index, Argument> extends infer Result ? Result : never;

type WithLeading<Found, Leading extends readonly unknown[]> =
  Found extends Exploded ?
    Leading extends unknown ?
      number extends Leading['length'] ?
        Reject<Leading, 'the new arguments have no fixed length: pass a tuple'>
      : Reapply<Found['template'], [...Leading, ...After<Found['args'], Leading>]>
    : never
  : Found extends Rivals<infer All> ? Unanimous<All, EachWithLeading<All, Leading>>
  : Found;

type EachWithLeading<Found, Leading extends readonly unknown[]> =
  Found extends unknown ? InBox<WithLeading<Found, Leading>> : never;

type WithOne<Found, Index extends number, Argument> =
  Found extends Exploded ?
    Index extends unknown ?
      `${Index}` extends keyof Found['args'] ?
        Reapply<Found['template'], Swapped<Found['args'], `${Index}`, Argument>>
      : NoSuchArgument<Index, Found['args']>
    : never
  : Found extends Rivals<infer All> ? Unanimous<All, EachWithOne<All, Index, Argument>>
  : Found;

type EachWithOne<Found, Index extends number, Argument> =
  Found extends unknown ? InBox<WithOne<Found, Index, Argument>> : never;
