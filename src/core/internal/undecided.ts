// Generic code sees an undecided conditional as the union of its branches, so one error branch
// would make all the others unusable. These hide a branch until it can be decided.
import type { Box } from './identical.js';

/**
 * `Result` once `Verdict` is known, and `Meanwhile` to generic code until then. While `Key` is
 * undecided the compiler reads it as `string`, which selects the index signature.
 */
export type OnceDecided<Verdict, Result, Meanwhile = never> = OnceDecidedInline<
  Verdict,
  Result,
  Meanwhile
>;

// Declaration emit cannot name an alias that only a private file exports, but it writes out one
// that no file exports. Each alias whose name ends in `Inline` is there for that reason.
type OnceDecidedInline<Verdict, Result, Meanwhile> =
  (NoInfer<Verdict> extends unknown ? 'decided' : string) extends infer Key extends string ?
    ({ [undecided: string]: Meanwhile } & { decided: Result })[Key]
  : never;

/**
 * `Result`, which generic code may use as a `Bound` although it could turn out to be an error. A
 * public type writes `Result extends unknown ? Bounded<Result, Bound> : never`, to keep its own
 * name meanwhile.
 */
export type Bounded<Result, Bound> = OnceDecided<Result, Result, Bound>;

/**
 * The key for reading a sealed computation: an interface with `in out` parameters, a `result`, and an
 * index signature for generic code to see until `Input` is known. To compare two undecided types the
 * compiler explores every branch of both, which for a large recursive type does not end in time. It
 * does not look inside such an interface.
 */
export type WhenKnown<Input> = NoInfer<Input> extends unknown ? 'result' : string;

/** `Result` once `Input` is known. Until then generic code reads, and writes, a `Meanwhile`. */
export type UntilKnown<Input, Result, Meanwhile> = ({ [undecided: string]: Meanwhile } & {
  result: Result;
})[WhenKnown<Input>];

/**
 * The index signature for a computation of which generic code knows nothing until `Input` is known.
 * Generic code reads `unknown`. It cannot write a value, which would have to fit the `never` too.
 */
export interface Unwritable<in out Input> {
  [undecided: string]: NoInfer<Input> extends unknown ? never : unknown;
}

/**
 * Whether `T` waits for a type parameter. The answer itself waits only for `Anchor`, without which
 * the compiler would give it right here, where `T` is a type parameter.
 */
export type IsUndecided<T, Anchor> =
  [Anchor, Box<OnceDecided<T, 0>>] extends [unknown, Box<never>] ? true : false;

/** `OnceDecided<T, T>` at half the cost. It cannot be emitted, so it needs a public name around it. */
export type OnceKnown<T> = (Box<T> & Record<string, never>)[NoInfer<T> extends unknown ? 'boxed'
: string];
