import type { OnceDecided } from '../core/internal/undecided.js';
import type { Template } from '../templates/template.js';
import type { Proof } from './internal/proof.js';
import type { Refusal } from './internal/refusal.js';
import type { Meets } from './internal/verdict.js';

/**
 * The type of a parameter whose argument must meet a requirement. It is `T` if `T` meets it, and
 * otherwise an error that says what is missing. Inside the function, the value is a `T` and also
 * all that the requirement proves.
 *
 * C++: `requires`.
 *
 * @typeParam T - The type parameter that the compiler infers from the argument.
 * @typeParam Requirement - A concept, a predicate, or a condition.
 * @typeParam Message - Your own message, in place of the usual one.
 * @throws `… is not satisfied: it needs …`, with the names of the concept and of the requirement
 *   that fails.
 * @throws `the requirement is not met`, for a predicate or a condition.
 * @example
 * function mean<R>(samples: Requires<R, RangeOf<number, 'forward'>>) {
 *   let sum = 0;
 *   for (const sample of anyRange(samples)) sum += sample;
 *   return sum / view(samples).size;
 * }
 * mean([1, 2]);
 * mean([1, 2].values()); // error: it needs the category 'forward'
 */
export type Requires<
  T,
  Requirement extends Template<[never]> | boolean,
  Message extends string = never,
> =
  Meets<T, Requirement> extends true ?
    T & OnceDecided<Meets<T, Requirement>, unknown, Proof<Requirement>>
  : OnceDecided<Meets<T, Requirement>, Refusal<T, Requirement, Message>, T & Proof<Requirement>>;
