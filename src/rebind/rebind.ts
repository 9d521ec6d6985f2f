import type { Reject } from '../core/internal/reject.js';
import type { After } from '../templates/internal/tuples.js';
import type { Template } from '../templates/internal/constraint.js';
import type { NoSuchArgument, ExplodedOrError } from './explode.js';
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
  WithLeading<ExplodedOrError<T, F>, Arguments> extends infer Result ? Result : never;

/**
 * `T` with one new argument, counted from 0.
 *
 * @example
 * type Counts = RebindAt<Map<string, Date>, 1, number>; //=> Map<string, number>
 */
export type RebindAt<T, Index extends number, Argument, F extends Template = never> =
  WithOne<ExplodedOrError<T, F>, Index, Argument> extends infer Result ? Result : never;

type WithLeading<Found, Leading extends readonly unknown[]> =
  Found extends Exploded ?
    Leading extends unknown ?
      number extends Leading['length'] ?
        Reject<Leading, 'the new arguments have no fixed length: pass a tuple'>
      : Reapply<Found['template'], [...Leading, ...After<Found['args'], Leading>]>
    : never
  : Found;

type WithOne<Found, Index extends number, Argument> =
  Found extends Exploded ?
    Index extends unknown ?
      `${Index}` extends keyof Found['args'] ?
        Reapply<Found['template'], Swapped<Found['args'], `${Index}`, Argument>>
      : NoSuchArgument<Index, Found['args']>
    : never
  : Found;
