import type { CompileError, ErrorsIn, IsCompileError } from '../compile-error.js';

/** An error about `Input`, unless `Input` already is one: the first error is the one to read. */
export type Reject<Input, Message extends string, Details = Input> =
  IsCompileError<Input> extends true ? ErrorsIn<Input> : CompileError<Message, Details>;

/**
 * `Failure` once `Verdict` is known, and `never` to generic code until then.
 *
 * Generic code sees an undecided conditional as the union of its branches, so a plain error branch
 * would make the other one unusable. While `Key` is undecided the compiler reads it as `string`,
 * which selects the index signature. `Verdict` must be a conditional that is undecided for as long
 * as the one that this is a branch of.
 */
export type OnceDecided<Verdict, Failure> =
  ([Verdict] extends [unknown] ? 'failure' : string) extends infer Key extends string ?
    ({ [undecided: string]: never } & { failure: Failure })[Key]
  : never;
