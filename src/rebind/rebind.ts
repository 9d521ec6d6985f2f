import type { CompileError } from '../core/compile-error.js';
import type { Identical } from '../core/internal/identical.js';
import type { Reject } from '../core/internal/reject.js';
import type { UseDefault } from '../defaults/use-default.js';
import type { ApplyUnchecked, TryApply } from '../templates/apply.js';
import type { After } from '../templates/internal/tuples.js';
import type { ParamsOf, Template } from '../templates/internal/constraint.js';
import type { NoSuchArgument, Parts } from './explode.js';
import type { Match } from './internal/match.js';

/**
 * `T` with new leading arguments; the rest stay, and `UseDefault` resets an optional one. A broken
 * constraint gives an error. C++: `allocator::rebind`, `mp_assign`.
 *
 * @example
 * type ById = Rebind<Map<string, Date>, [number]>; //=> Map<number, Date>
 */
export type Rebind<T, Arguments extends readonly unknown[], F extends Template = never> =
  WithLeading<Parts<T, F>, Arguments> extends infer Result ? Result : never;

/**
 * `T` with one new argument, counted from 0.
 *
 * @example
 * type Counts = RebindAt<Map<string, Date>, 1, number>; //=> Map<string, number>
 */
export type RebindAt<T, Index extends number, Argument, F extends Template = never> =
  WithOne<Parts<T, F>, Index, Argument> extends infer Result ? Result : never;

type WithLeading<Found, Leading extends readonly unknown[]> =
  Found extends Match ?
    Leading extends unknown ?
      number extends Leading['length'] ?
        Reject<Leading, 'the new arguments have no fixed length: pass a tuple'>
      : Reapply<Found['template'], [...Leading, ...After<Found['args'], Leading>]>
    : never
  : Found;

type WithOne<Found, Index extends number, Argument> =
  Found extends Match ?
    Index extends unknown ?
      `${Index}` extends keyof Found['args'] ?
        Reapply<Found['template'], Swapped<Found['args'], `${Index}`, Argument>>
      : NoSuchArgument<Index, Found['args']>
    : never
  : Found;

type Swapped<Old extends unknown[], Index, Argument> = {
  [Key in keyof Old]: Key extends Index ? Argument : Old[Key];
};

type Reapply<
  F extends Template,
  Arguments extends readonly unknown[],
  Reset = ResetKeys<{ [Key in keyof Arguments]: [Arguments[Key]] }>,
> =
  [Reset] extends [never] ? TryApply<F, Arguments>
  : [Reset] extends [OptionalKeys<ParamsOf<F>>] ?
    F extends Template<{ [Key in keyof Arguments]: Key extends Reset ? never : Arguments[Key] }> ?
      ApplyUnchecked<F, Arguments>
    : TryApply<F, Arguments>
  : CompileError<
      'UseDefault stands for a parameter that has no default: pass a type there',
      Arguments
    >;

// Comparing boxes by identity is decided at once, even for a type parameter, so generic code can
// use `Rebind<Set<T>, [U]>` as a `Set<U>`.
type ResetKeys<Boxes extends readonly unknown[]> = {
  [Key in keyof Boxes]-?: Identical<Boxes[Key], [UseDefault]> extends true ? Key : never;
}[number];

type OptionalKeys<Params, Key = keyof Params & `${number}`> =
  Key extends string ?
    Params extends Record<Key, unknown> ?
      never
    : Key
  : never;
