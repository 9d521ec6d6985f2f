import type { Template } from '../templates/template.js';
import type { Proof } from './internal/proof.js';
import type { Refusal } from './internal/refusal.js';
import type { Meets } from './internal/verdict.js';

/**
 * Makes a concept or a predicate the constraint of a type parameter. Write it as
 * `T extends Models<T, Requirement>`. Unlike {@link Requires}, it also works for a class, an
 * interface or a type alias. The code inside may use a `T` as all that the requirement proves.
 *
 * C++: `template <C T>`.
 *
 * @typeParam T - The type parameter that is being constrained.
 * @typeParam Requirement - A concept, a predicate, or a condition.
 * @typeParam Message - Your own message, in place of the usual one.
 * @throws `… is not satisfied: it needs …`, with the names of the concept and of the requirement
 *   that fails.
 * @throws `the requirement is not met`, for a predicate or a condition.
 * @example
 * type Growable = Concept<'Growable', { 'a push': Op.HasMethod<'push'> }>;
 * type Log<T extends Models<T, Growable>> = { lines: T };
 * type Frozen = Log<readonly number[]>; // error: it needs a push
 */
export type Models<
  T,
  Requirement extends Template<[never]> | boolean,
  Message extends string = never,
> = (Judged<T, Requirement, Message> & Assumed<Proof<Requirement>>)[NoInfer<T> extends unknown ?
  'result'
: string | symbol];

// Sealed, because judging `T` while it is a type parameter would ask for its constraint: a circle.
interface Judged<in out T, in out Requirement, in out Message extends string> {
  result: Meets<T, Requirement> extends true ? unknown : Refusal<T, Requirement, Message>;
}

// Generic code may read the union of the two index signatures, and must supply their intersection.
// So it gets the proof, and cannot pass a type that has not been judged.
interface Assumed<Proved> {
  [read: string]: Proved;
  [supplied: symbol]: never;
}
