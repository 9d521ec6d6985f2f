import type { IsNever } from '../core/classification.js';
import type { InvariantIn } from '../core/internal/variance.js';
import type { Template } from '../templates/template.js';
import type { Passes } from './internal/holds.js';
import type { Predicate } from './predicates.js';

/**
 * A named set of requirements on a type. When a type fails one, the error names the concept and the
 * requirement. Use it with {@link Requires} or {@link Models}.
 *
 * A concept is itself a predicate: a template that gives `true` or `false` for one type.
 *
 * C++: `concept`.
 *
 * @typeParam Name - The name that errors show.
 * @typeParam Requirements - An object type whose members are predicates or other concepts. Name
 *   each so that it completes the sentence "it needs …".
 * @example
 * type Entity = Concept<'Entity', { 'an id': ConvertibleTo<{ id: 1 }> }>;
 * type Fits = Satisfies<{ id: 1; age: number }, Entity>; //=> true
 */
export interface Concept<
  Name extends string,
  Requirements extends { [Key in keyof Requirements]: Template<[never]> },
> extends Template<[unknown]> {
  readonly concept: Name;
  readonly requirements: Requirements;
  // Waiting for the argument keeps known requirements from being unfolded where they are declared.
  readonly type: NoInfer<this[0]> extends unknown ? IsNever<Unmet<this[0], Requirements>> : never;
}

/** What every concept is assignable to. */
export interface AnyConcept extends Predicate {
  readonly concept: string;
  readonly requirements: unknown;
}

/**
 * The names of the requirements of a concept that `T` fails, as a union. It gives `never` if `T`
 * meets them all. Where concepts are nested, it names the innermost requirements.
 *
 * @typeParam T - The type to test.
 * @typeParam C - The concept.
 * @example
 * type Why = Explain<string[], RangeOf<number>>;
 * //=> 'elements of the required type'
 */
export type Explain<T, C extends AnyConcept> =
  Reasons<T, C> extends unknown ? Reasons<T, C> : never;

type Reasons<T, C extends AnyConcept> = C extends unknown ? Unmet<T, C['requirements']> : never;

type Unmet<T, Requirements, Name extends keyof Requirements = keyof Requirements> =
  Name extends unknown ?
    InvariantIn<Requirements[Name], UnmetIn<T, Required<Requirements>[Name], Name>>
  : never;

type UnmetIn<T, Requirement, Name> =
  Requirement extends { concept: string; requirements: infer Inner } ? Unmet<T, Inner>
  : Passes<T, Requirement> extends true ? never
  : Name;
