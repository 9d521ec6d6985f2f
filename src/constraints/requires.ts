import type { IsUnknown } from '../core/classification.js';
import type { CompileError } from '../core/compile-error.js';
import type { IsTrue } from '../core/internal/truth.js';
import type { OnceDecided } from '../core/internal/undecided.js';
import type { Template } from '../templates/template.js';
import type { AnyConcept, Explain } from './concept.js';
import type { Predicate, Satisfies } from './predicates.js';

/**
 * For a parameter's type: `T` if it meets the requirement, which is a concept, a predicate or a
 * condition. Otherwise an error that names the concept and what `T` lacks. Inside the function the
 * value is a `T`. C++: `requires`.
 *
 * @example
 * declare function mean<R>(samples: Requires<R, RangeOf<number, 'forward'>>): number;
 * mean([1, 2]);
 * mean([1, 2].values()); // error: RangeOf is not satisfied: it needs the category 'forward'
 */
export type Requires<
  T,
  Requirement extends Template<[never]> | boolean,
  Message extends string = never,
> =
  Meets<T, Requirement> extends true ? T
  : OnceDecided<
      Meets<T, Requirement>,
      (Complaint<T, Requirement, Message> & KeepIfObject<T>) | FirstPass<T>
    >;

type Meets<T, Requirement> =
  [Requirement] extends [boolean] ? IsTrue<Requirement>
  : Requirement extends Predicate ? Satisfies<T, Requirement>
  : false;

// With `T` beside it, an object literal gets the message rather than a complaint about its first
// property. `null` would reduce the intersection, message and all, to `never`.
type KeepIfObject<T> =
  T extends object ?
    0 extends 1 & T ?
      unknown
    : T
  : unknown;

// The compiler checks an argument that holds untyped callbacks or methods twice, and the first time
// it has inferred nothing. Such an argument must get through; a value of type `unknown` still does
// not.
type FirstPass<T> = IsUnknown<T> extends true ? object : never;

type Complaint<T, Requirement, Message extends string> =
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
