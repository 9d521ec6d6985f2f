import type { OnceDecided } from '../core/internal/undecided.js';
import type { Template } from '../templates/template.js';
import type { Proof } from './internal/proof.js';
import type { Complaint, FirstPass, Meets } from './internal/verdict.js';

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
  : OnceDecided<
      Meets<T, Requirement>,
      (Complaint<T, Requirement, Message> & KeepIfObject<T>) | FirstPass<T>,
      T & Proof<Requirement>
    >;

// With `T` beside it, an object literal gets the message rather than a complaint about its first
// property. `null` would reduce the intersection, message and all, to `never`.
type KeepIfObject<T> =
  T extends object ?
    0 extends 1 & NoInfer<T> ?
      unknown
    : T
  : unknown;
