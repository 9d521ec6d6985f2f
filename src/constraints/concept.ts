import type { IsNever } from '../core/classification.js';
import type { InvariantIn } from '../core/internal/variance.js';
import type { Template } from '../templates/template.js';
import type { Passes } from './internal/holds.js';
import type { Predicate } from './predicates.js';

/**
 * A predicate with a name and named requirements, each a predicate or another concept. Name a
 * requirement so that it completes "it needs …". C++: `concept`.
 *
 * @example
 * type Entity = Concept<'Entity', { 'a string id': ConvertibleTo<{ id: string }> }>;
 * type Fits = Satisfies<{ id: string; age: number }, Entity>; //=> true
 */
export interface Concept<
  Name extends string,
  Requirements extends { [Key in keyof Requirements]: Template<[never]> },
> extends Template<[unknown]> {
  readonly concept: Name;
  readonly requirements: Requirements;
  readonly type: IsNever<Unmet<this[0], Requirements>>;
}

/** What every concept is assignable to. */
export interface AnyConcept extends Predicate {
  readonly concept: string;
  readonly requirements: unknown;
}

/**
 * The names of the innermost requirements of a concept that `T` fails, or `never` if there is none.
 *
 * @example
 * type Why = Explain<string[], RangeOf<number>>; //=> 'elements of the required type'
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
