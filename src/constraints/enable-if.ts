import type { CompileError } from '../core/compile-error.js';
import type { IsTrue } from '../core/internal/truth.js';
import type { OnceDecided } from '../core/internal/undecided.js';

/**
 * `T` if the condition is exactly `true`, else an error. As a parameter's type, `T` is still
 * inferred from the argument, and a disabled overload steps aside. C++: `enable_if_t`.
 *
 * @example
 * declare function save<T>(value: EnableIf<HasMethod<T, 'toJSON'>, T, 'add a toJSON method'>): T;
 * const saved = save(new Date()); //=> Date
 * save(new Set()); // error: add a toJSON method
 */
export type EnableIf<
  Condition extends boolean,
  T = unknown,
  Message extends string = 'disabled: the condition of EnableIf must be exactly true',
> = IsTrue<Condition> extends true ? T : OnceDecided<Condition, CompileError<Message>>;

/**
 * `T` if the condition is exactly `false`, else an error. C++: `disable_if`.
 *
 * @example
 * declare function pin<T>(value: DisableIf<IsUnion<T>, T, 'narrow the value first'>): T;
 * declare const id: string | number;
 * pin(id); // error: narrow the value first
 */
export type DisableIf<
  Condition extends boolean,
  T = unknown,
  Message extends string = 'disabled: the condition of DisableIf must be exactly false',
> =
  // `Not` would let `never` pass as false.
  IsTrue<Condition extends false ? true : false> extends true ? T
  : OnceDecided<Condition, CompileError<Message>>;
