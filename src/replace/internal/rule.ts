import type { Passes } from '../../constraints/internal/holds.js';
import type { Proof } from '../../constraints/internal/proof.js';
import type { IsUnion, IsUnknown } from '../../core/classification.js';
import type { Primitive } from '../../core/internal/primitive.js';
import type { HasUnionTemplates } from '../../rebind/internal/entries.js';

/** What a search looks for. A part that it looks for is a hit. */
export interface Target {
  /** The predicate that holds for a hit. What it proves spares most parts the test. */
  test: unknown;
  /** Whether a union is tried as a whole, and `any` and `never` at all, or only members are. */
  whole: boolean;
  /** What to look for in a part that cannot be rebuilt, if private classes are to be entered too. */
  thorough: unknown;
}

/**
 * How much a search still reads. Some types lead to a whole library, so it narrows behind them.
 *
 * - `'all'`: everything.
 * - `'near'`: behind a method of a fluent type. Methods lead on to `'data'`, except that
 *   those of the fluent type are not read again in its relatives.
 * - `'given'`: in the parameters of such a method. It reads the data of an object, not its methods.
 * - `'data'`: behind two methods, and in a DOM node or a window. It enters no object that has a method.
 */
type Scope = 'all' | 'near' | 'given' | 'data';

/** A target in a scope, with all that the search asks of them worked out once. */
export interface Rule<in out G extends Target, in out S extends Scope = 'all', in out Kin = never> {
  target: G;
  scope: S;
  /** The names of the fluent type's methods. An object with one of them is its relative. */
  kin: Kin;
  bound: Proof<G['test']>;
  grain: Grain<G, Proof<G['test']>>;
}

/** The same target in the narrowest scope. */
export type DataOnly<R extends AnyRule> = Rule<R['target'], 'data'>;

/** The rule for the parameters of a function. */
export type ForParams<R extends AnyRule> =
  R['scope'] extends 'near' ? Rule<R['target'], 'given'> : R;

/** The constraint for a rule. Comparing with `Rule` itself would work out all its members. */
export interface AnyRule {
  target: Target;
  scope: Scope;
  kin: unknown;
  bound: unknown;
  grain: unknown;
}

/**
 * How closely the properties of an object must be read.
 *
 * - `'pooled'`: as one union.
 * - `'keyed'`: one by one, since `string` in a union would swallow `'a'`.
 * - `'whole'`: one by one, and each union also as a whole.
 */
type Grain<G extends Target, Bound> =
  HasUnionTemplates<Bound> extends true ? 'whole'
  : [G['whole'], IsNoSingleMember<Bound>] extends [true, true] ? 'whole'
  : [Extract<Bound, Primitive> | Extract<Primitive, Bound>] extends [never] ? 'pooled'
  : 'keyed';

type IsNoSingleMember<T> =
  unknown extends T ? true
  : [T] extends [never] ? true
  : IsUnion<T>;

/** Whether one member of a union is a hit. */
export type IsHit<T, R extends AnyRule> = Passes<T, R['target']['test']>;

/** Whether the whole of `T` is a hit. */
export type IsWholeHit<T, R extends AnyRule> =
  R['target']['whole'] extends true ? IsHit<T, R>
  : IsUnknown<T> extends true ? IsHit<T, R>
  : false;
