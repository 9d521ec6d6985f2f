import type { IsTrue } from '../../core/internal/truth.js';
import type { Predicate, Satisfies } from '../predicates.js';

/** Whether `T` meets a concept, a predicate or a condition. */
export type Meets<T, Requirement> =
  [Requirement] extends [boolean] ? IsTrue<Requirement>
  : Requirement extends Predicate ? Satisfies<T, Requirement>
  : false;
