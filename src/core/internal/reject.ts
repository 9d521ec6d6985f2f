import type { CompileError, ErrorsIn, IsCompileError } from '../compile-error.js';

/** An error about `Input`, unless `Input` already is one: the first error is the one to read. */
export type Reject<Input, Message extends string, Details = Input> =
  IsCompileError<Input> extends true ? ErrorsIn<Input> : CompileError<Message, Details>;
