// An assertion is a constraint on its own arguments, which admits them only while it holds. The
// compiler prints the argument and the constraint on the first line of its error. A hover prints the
// constraints too, so each assertion gives them names that say what it claims.
import type { IsAny } from '../../core/classification.js';
import type { CompileError } from '../../core/compile-error.js';

/** Why an assertion fails. A verdict is this, or `true`. */
export interface Failure<Headline extends string = string, Details = unknown> {
  headline: Headline;
  details: Details;
}

/** The constraint of the message. */
export type OnMessage<Verdict, Message> =
  [Verdict] extends [Failure<infer Headline, infer Details>] ? Refusing<Message, Headline, Details>
  : string;

/** That of the first argument. The compiler never checks a default, so with no message it stands in. */
export type OnFirst<Verdict, First, Message> =
  [Verdict] extends [Failure<infer Headline, infer Details>] ?
    [Message] extends [never] ?
      Refusing<First, Headline, Details>
    : unknown
  : unknown;

/** That of the second, which stands in for a first that is `never`, and so meets every constraint. */
export type OnSecond<Verdict, First, Second, Message> =
  [Verdict] extends [Failure] ?
    [First] extends [never] ?
      OnFirst<Verdict, Second, Message>
    : unknown
  : unknown;

// Only `never` keeps `any` out. The headline, a literal, makes the compiler print a literal message.
type Refusing<Argument, Headline extends string, Details> =
  IsAny<Argument> extends true ? never
  : [Argument] extends [Headline | Details] ? CompileError<Headline, [Argument, Details]>
  : Headline | Details;
