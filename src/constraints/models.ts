import type { Template } from '../templates/template.js';
import type { Proof } from './internal/proof.js';
import type { Refusal } from './internal/refusal.js';
import type { Meets } from './internal/verdict.js';

/**
 * A concept or a predicate as the constraint of a type parameter: `T extends Models<T, C>`. The
 * error names the failed requirement, and the body may use what `C` proves. C++: `template <C T>`.
 *
 * @example
 * type Growable = Concept<'Growable', { 'a push method': ConvertibleTo<{ push(value: number): unknown }> }>;
 * type Log<T extends Models<T, Growable>> = { lines: T };
 * type Frozen = Log<readonly number[]>; // error: Growable is not satisfied: it needs a push method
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
