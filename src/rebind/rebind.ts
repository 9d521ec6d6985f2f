import type { Reject } from '../core/internal/reject.js';
import type { After } from '../templates/internal/tuples.js';
import type { Template } from '../templates/internal/constraint.js';
import type { NoSuchArgument, ExplodedOrError } from './explode.js';
import type { InBox, Rivals, Unanimous } from './internal/agreement.js';
import type { Exploded } from './internal/exploded.js';
import type { Reapply, Swapped } from './internal/reapply.js';

/**
 * `T` with new leading arguments; the rest stay, and `UseDefault` resets an optional one. A broken
 * constraint gives an error. C++: `allocator::rebind`, `mp_assign`.
 *
 * @example
 * type ById = Rebind<Map<string, Date>, [number]>; //=> Map<number, Date>
 */
export type Rebind<T, Arguments extends readonly unknown[], F extends Template = never> =
  WithLeading<ExplodedOrError<T, F, true>, Arguments> extends infer Result ? Result : never;

/**
 * `T` with one new argument, counted from 0.
 *
 * @example
 * type Counts = RebindAt<Map<string, Date>, 1, number>; //=> Map<string, number>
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
