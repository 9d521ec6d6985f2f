import type { CompileError } from '../../core/compile-error.js';

/** What a template is given for the members of `T`: their types, without the `undefined` of `?`. */
export type Values<T> =
  T extends CompileError | readonly unknown[] ?
    T extends readonly unknown[] ?
      Required<T>[number] & T[keyof T]
    : never
  : undefined extends T[keyof T] ? Required<T>[keyof T]
  : T[keyof T];

/** The keys of every member of the union `T`. */
export type Names<T> = T extends CompileError ? never : DeclaredKeys<AsObject<T>> & keyof T;

// `keyof` adds `number` to a string index signature, and loses the names beside one.
type DeclaredKeys<T> =
  string extends keyof T ?
    Exclude<keyof T, number> | keyof { [Key in keyof T as Key extends number ? Key : never]: 0 }
  : keyof T;

/**
 * `T`, or for a list an object of its elements and of what a brand or a subclass adds.
 *
 * @example
 * type Pair = AsObject<[1, 2?]>; //=> { 0: 1; 1?: 2 }
 */
export type AsObject<T> =
  T extends readonly unknown[] ?
    { [Key in keyof T as Key extends BuiltIn<T['length']> ? never : Key]: T[Key] }
  : T;

// Only a list with a rest element has members under `number`.
type BuiltIn<Length> = number extends Length ? Exclude<keyof unknown[], number> : keyof unknown[];
