import type { IsUnknown } from '../../core/classification.js';
import type { CompileError } from '../../core/compile-error.js';
import type { IsTrue } from '../../core/internal/truth.js';
import type { AnyConcept, Explain } from '../concept.js';
import type { Predicate, Satisfies } from '../predicates.js';

/** Whether `T` meets a concept, a predicate or a condition. */
export type Meets<T, Requirement> =
  [Requirement] extends [boolean] ? IsTrue<Requirement>
  : Requirement extends Predicate ? Satisfies<T, Requirement>
  : false;

/** Why it does not. */
export type Complaint<T, Requirement, Message extends string> =
  [Message] extends [never] ?
    [Requirement] extends [boolean] ?
      CompileError<'the requirement is not met: its condition must be exactly true'>
    : [Requirement] extends [AnyConcept] ?
      [Explain<T, Requirement>] extends [infer Need extends string | number] ?
        CompileError<`${Requirement['concept']} is not satisfied: it needs ${Need}`, Requirement>
      : CompileError<`${Requirement['concept']} is not satisfied: Explain says why`, Requirement>
    : CompileError<
        'the requirement is not met: pass a type that satisfies this predicate',
        Requirement
      >
  : CompileError<Message>;

/**
 * The compiler checks an argument that holds untyped callbacks or methods twice, and the first time
 * it has inferred nothing. Such an argument must get through; a value of type `unknown` still does
 * not.
 */
export type FirstPass<T> = IsUnknown<T> extends true ? object : never;
