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
export type Names<T> = T extends CompileError ? never : keyof T;
