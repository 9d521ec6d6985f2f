// Methods are where a model leads into a library, so this is where the scope of a rule narrows.
import type { Overload } from '../../../../core/internal/overloads.js';
import type { Anatomy } from '../../anatomy.js';
import type { AnyRule, ParameterRule, NarrowestRule, Rule } from '../../rule.js';
import type { CollectionElement } from '../../collections.js';
import type { HasMethods, IsFluent, MethodKeys, Methods, MethodsAt } from '../../methods.js';
import type { RigidSignatures } from '../../signatures.js';
import type { VisitElements, VisitProperties } from './properties.js';
import type { FunctionVertex } from './vertex.js';
import type { Visit } from './visit.js';

/**
 * The vertices for the properties of an object, as far as the scope of the rule reads them.
 *
 * @example
 * type Plain = Rule<Exactly<Date>, 'narrowest'>;
 * type Read = VisitObject<{ at: Date }, Plain>; //=> Hit
 * type Skipped = VisitObject<{ at: Date; save(): void }, Plain>; //=> never
 */
export type VisitObject<T, R extends AnyRule> =
  R['scope'] extends 'narrowest' ?
    HasMethods<T> extends true ?
      never
    : VisitProperties<T, R>
  : [keyof T & R['fluentKeys']] extends [never] ? VisitProperties<T, R>
  : VisitRelative<T, R>;

// The methods that a relative shares with the fluent type would only lead to more relatives.
type VisitRelative<T, R extends AnyRule> =
  | VisitProperties<T, NarrowestRule<R>>
  | Visit<CollectionElement<T>, R>
  | VisitEachMethod<MethodsAt<T, Exclude<keyof T, R['fluentKeys']>>, NarrowestRule<R>>;

/** The vertices for what the methods of `Owner` take and return, in the next scope. */
export type VisitMethods<Owner, R extends AnyRule> =
  R['scope'] extends 'all' ?
    VisitEachMethod<
      Methods<Owner>,
      IsFluent<Owner> extends true ? Rule<R['target'], 'result', MethodKeys<Owner>> : R
    >
  : R['scope'] extends 'result' ? VisitEachMethod<Methods<Owner>, NarrowestRule<R>>
  : never;

// A rigid function is left whole, but a rigid method that holds a hit is an error, so it is read.
type VisitEachMethod<F, R extends AnyRule> =
  F extends unknown ?
    | FunctionVertex<F, R>['next']
    | (Anatomy<F> extends 'rigid' ? VisitSignatures<RigidSignatures<F>, R> : never)
  : never;

/** The vertices for `[params, result]` pairs. */
export type VisitSignatures<Each, R extends AnyRule> =
  Each extends Overload ? VisitElements<Each[0], ParameterRule<R>> | Visit<Each[1], R> : never;
