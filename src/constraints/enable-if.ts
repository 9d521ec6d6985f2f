import type { CompileError } from '../core/compile-error.js';
import type { IsTrue } from '../core/internal/truth.js';
import type { OnceDecided } from '../core/internal/undecided.js';

/**
 * Gives `T` if a condition is exactly `true`, and otherwise an error. As the type of a parameter,
 * it switches a function or one overload off. The compiler still infers `T` from the argument, and
 * goes on to the next overload if this one is off.
 *
 * C++: `enable_if_t`.
 *
 * @typeParam Condition - The test. `boolean`, `any` and `never` count as failing.
 * @typeParam T - The result if the condition holds.
 * @typeParam Message - The message of the error.
 * @throws `disabled`, or your own message, if the condition is not `true`.
 * @example
 * declare function save<T>(
 *   value: EnableIf<HasMethod<T, 'toJSON'>, T, 'add a toJSON method'>,
 * ): T;
 * const saved = save(new Date()); //=> Date
 * save(new Set()); // error: add a toJSON method
 */
export type EnableIf<
  Condition extends boolean,
  T = unknown,
  Message extends string = 'disabled: the condition of EnableIf must be exactly true',
> = IsTrue<Condition> extends true ? T : OnceDecided<Condition, CompileError<Message>>;

/**
 * Gives `T` if a condition is exactly `false`, and otherwise an error. It is the opposite of
 * {@link EnableIf}.
 *
 * C++: `disable_if`.
 *
 * @typeParam Condition - The test. `boolean`, `any` and `never` give the error.
 * @typeParam T - The result if the condition is `false`.
 * @typeParam Message - The message of the error.
 * @throws `disabled`, or your own message, if the condition is not `false`.
 * @example
 * declare function pin<T>(value: DisableIf<IsUnion<T>, T, 'narrow it'>): T;
 * declare const id: string | number;
 * pin(id); // error: narrow it
 */
export type DisableIf<
  Condition extends boolean,
  T = unknown,
  Message extends string = 'disabled: the condition of DisableIf must be exactly false',
> =
  // `Not` would let `never` pass as false.
  IsTrue<Condition extends false ? true : false> extends true ? T
  : OnceDecided<Condition, CompileError<Message>>;
