import type { Uninferred } from './internal/inference.js';

/**
 * What a type evaluates to when it has no answer. No value is assignable to it, and the compiler
 * prints `Message` on the first line of its error.
 *
 * @example
 * type Digits<T> = T extends number ? `${T}` : CompileError<'pass a number', T>;
 * const digits: Digits<Date> = '1'; // error: pass a number
 */
export interface CompileError<Message extends string = string, Details = unknown> {
  // A string key is the same in every installed copy of the library; `never` keeps values out.
  readonly '~metakind/error': { message: Message; details: Details; value: never };
}

/**
 * Whether any member of `T` is a {@link CompileError}. `any` and `never` are not.
 *
 * @example
 * type Failed = IsCompileError<ValueType<number>>; //=> true
 * type Fine = IsCompileError<ValueType<number[]>>; //=> false
 */
export type IsCompileError<T> = [ErrorsIn<T>] extends [never] ? false : true;

/** The members of `T` that are errors. */
export type ErrorsIn<T> =
  T extends CompileError ?
    // `any` is assignable to an error too, and so is `null` without `strictNullChecks`.
    0 extends 1 & NoInfer<T> ? never
    : keyof CompileError extends keyof T ? Uninferred<T>
    : never
  : never;
