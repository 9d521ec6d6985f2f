import type { CompileError, IsCompileError } from '../core/compile-error.js';
import type { OnceDecided } from '../core/internal/undecided.js';
import type { Instantiate, OnlySlot } from './internal/slots.js';
import type { Template } from './internal/constraint.js';

/**
 * Gives a template its arguments, and so makes a type. `Apply<SetTemplate, [Date]>` is `Set<Date>`.
 * Too few arguments, too many, or one of the wrong type is an error where you write it.
 *
 * A union of templates gives a union of results. An argument that is a union reaches the template
 * whole.
 *
 * C++: `F<Args...>`.
 *
 * @typeParam F - The template.
 * @typeParam Arguments - Its arguments, as a tuple.
 * @throws `a template takes at most 8 arguments`, for a ninth.
 * @example
 * type Stack<Kind extends Template<[unknown]>, T> = Apply<Kind, [T]>;
 * type Numbers = Stack<SetTemplate, number>; //=> Set<number>
 * type Weak = Apply<WeakSetTemplate, [string]>; // error: the constraint
 */
export type Apply<F extends Template<[...Arguments]>, Arguments extends readonly unknown[]> =
  F extends unknown ?
    Arguments['length'] extends 1 ?
      // Written out, because an alias would have its arguments instantiated again.
      (F & OnlySlot<Arguments>)['type']
    : ApplyInline<F, Arguments>
  : Undecided<F, Arguments>;

// Never a result. Two undecided conditionals are compared branch by branch, and this one keeps
// `Apply<F, [A]>` from being assignable to `Apply<G, [B]>` in generic code.
interface Undecided<out F, in out Arguments> {
  readonly template: F;
  readonly arguments: Arguments;
}

/** `Apply` for arguments that are already known to fit the template's parameters. */
export type ApplyUnchecked<F extends Template, Arguments extends readonly unknown[]> = ApplyInline<
  F,
  Arguments
>;

// Not exported, so that declaration emit writes it out while the list is a type parameter.
type ApplyInline<F extends Template, Arguments extends readonly unknown[]> =
  '8' extends keyof Arguments ?
    CompileError<
      'a template takes at most 8 arguments: group them in an object, with NamedArgs',
      Arguments
    >
  : Arguments extends CompileError ? OnceDecided<Arguments, Arguments>
  : Instantiate<F, Arguments>;

/** `Apply` for arguments that no constraint has checked: a misfit evaluates to an error. */
export type TryApply<F, Arguments extends readonly unknown[]> =
  F extends Template<Arguments> ? ApplyUnchecked<F, Arguments>
  : CompileError<
      'the template does not accept these arguments: match the number and the constraints of its parameters',
      [template: F, arguments: Arguments]
    >;

/**
 * Tells whether {@link Apply} would succeed. It gives `false` if the template does not accept the
 * arguments, or if its result is an error.
 *
 * C++: `mp_valid`.
 *
 * @typeParam F - The template.
 * @typeParam Arguments - Its arguments, as a tuple.
 * @example
 * type Weakly = CanApply<WeakSetTemplate, [string]>; //=> false
 */
export type CanApply<F extends Template, Arguments extends readonly unknown[]> =
  IsCompileError<TryApply<F, [...Arguments]>> extends true ? false : true;
