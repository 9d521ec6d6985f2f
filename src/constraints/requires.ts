import type { OnceDecided } from '../core/internal/undecided.js';
import type { Template } from '../templates/template.js';
import type { Proof } from './internal/proof.js';
import type { Refusal } from './internal/refusal.js';
import type { Meets } from './internal/verdict.js';

/**
 * For a parameter's type: `T` if it meets the requirement, which is a concept, a predicate or a
 * condition. Otherwise an error that names the concept and what `T` lacks. Inside the function the
 * value is a `T`, and all that the requirement proves. C++: `requires`.
 *
 * @example
 * function mean<R>(samples: Requires<R, RangeOf<number, 'forward'>>): number {
 *   return [...anyRange(samples)].reduce((sum, each) => sum + each, 0) / view(samples).size;
 * }
 * mean([1, 2]);
 * mean([1, 2].values()); // error: RangeOf is not satisfied: it needs the category 'forward'
 */
export type Requires<
  T,
  Requirement extends Template<[never]> | boolean,
  Message extends string = never,
> =
  Meets<T, Requirement> extends true ?
    T & OnceDecided<Meets<T, Requirement>, unknown, Proof<Requirement>>
  : OnceDecided<Meets<T, Requirement>, Refusal<T, Requirement, Message>, T & Proof<Requirement>>;
