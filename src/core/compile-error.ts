import type { Uninferred } from './internal/inference.js';

/**
 * The result of a type that has no answer. No value is assignable to it, so the compiler reports
 * the first place where a value meets it. The report and the hover both show the message.
 *
 * Give one from your own types in place of `never`. Each type of this library passes on an error
 * that it is given.
 *
 * @typeParam Message - What went wrong and what to do, as in
 *   `'the URL has no port: end it in :8080'`.
 * @typeParam Details - Any type that helps the reader, such as the input.
 * @example
 * type Digits<T> =
 *   T extends number ? `${T}` : CompileError<'pass a number', T>;
 * const digits: Digits<Date> = '1'; // error: pass a number
 */
export interface CompileError<Message extends string = string, Details = unknown> {
  // A string key is the same in every installed copy of the library; `never` keeps values out.
  readonly '~metakind/error': { message: Message; details: Details; value: never };
}

/**
 * Tells whether `T` is a {@link CompileError}, or a union that has one as a member. It does not
 * look inside objects. It gives `false` for `any` and `never`.
 *
 * @typeParam T - The type to test.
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
