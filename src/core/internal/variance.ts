/**
 * The compiler compares two instances of a generic by their arguments, once it has measured how each
 * parameter varies. It gives up measuring a parameter that goes through this mapped type, and
 * compares what the instances are instead.
 */
export type Unmeasured<T> = { [Key in keyof T]-?: never };

/**
 * `Result`, for a type that asks a predicate or applies a template in a loop. The compiler would
 * measure it as varying with `F` in both directions, or not at all. It compares an undecided
 * conditional that infers by its test, where `F` is invariant.
 */
export type InvariantIn<F, Result> = [Invariant<F>, F] extends [unknown, infer _] ? Result : never;

interface Invariant<in out T> {
  invariant: T;
}
