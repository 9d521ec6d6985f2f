// What a search looks for, and how closely it reads. src/replace/README.md defines the terms.
import type { Passes } from '../../constraints/internal/holds.js';
import type { Proof } from '../../constraints/internal/proof.js';
import type { SameAs } from '../../constraints/predicates.js';
import type { IsAny, IsUnion } from '../../core/classification.js';
import type { Primitive } from '../../core/internal/primitive.js';
import type { HasUnionTemplates } from '../../rebind/internal/entries.js';

/** What a search looks for. A part that is the target is a hit. */
export interface Target {
  /** The predicate that holds for a hit. */
  test: unknown;
  /** Whether a whole union, `any` or `never` can be a hit. Otherwise only a member of a union can. */
  whole: boolean;
  /** The target in a part that cannot be rebuilt, or `false` if such a part is not to be entered. */
  hidden: unknown;
}

/**
 * How much of an object the search reads. A whole library can be reached from some types, so the
 * scope narrows behind them.
 *
 * - `'all'`: its data and its methods. A search starts here.
 * - `'result'`: what a method of a fluent type returns. Its methods are read in `'narrowest'`. If it is
 *   a relative, the methods that it shares with the fluent type are not read again.
 * - `'parameter'`: what such a method takes. Its data is read, and its methods are not.
 * - `'narrowest'`: the object is read only if it has no methods.
 */
type Scope = 'all' | 'result' | 'parameter' | 'narrowest';

/** A target in a scope. As members of an interface, the facts about them are worked out once. */
export interface Rule<
  in out Wanted extends Target,
  in out Within extends Scope = 'all',
  in out FluentKeys = never,
> {
  target: Wanted;
  scope: Within;
  /** In the scope `'result'`, the names of the fluent type's methods. */
  fluentKeys: FluentKeys;
  /** A type that every hit is assignable to. Only what is assignable to it needs the test. */
  bound: Proof<Wanted['test']>;
  /** Whether the test must also be put to each union as a whole. */
  triesWhole: Wanted['whole'] extends true ? IsNoSingleMember<this['bound']> : false;
  grain: Grain<this['bound'], this['triesWhole']>;
}

/** The constraint for a rule. Comparing with `Rule` itself would work out all its members. */
export interface AnyRule {
  target: Target;
  scope: Scope;
  fluentKeys: unknown;
  bound: unknown;
  triesWhole: unknown;
  grain: unknown;
}

/** The same target in the narrowest scope. */
export type NarrowestRule<R extends AnyRule> = Rule<R['target'], 'narrowest'>;

/** The rule for the parameters of a function. */
export type ParameterRule<R extends AnyRule> =
  R['scope'] extends 'result' ? Rule<R['target'], 'parameter'> : R;

/** The rule for a part that cannot be rebuilt, or `never` if the target has none. */
export type HiddenRule<R extends AnyRule> =
  R['target']['hidden'] extends infer Hidden extends Target ?
    Rule<Hidden, R['scope'], R['fluentKeys']>
  : never;

/**
 * How closely the properties of an object must be read. The first is the cheapest.
 *
 * - `'pooled'`: as one union of all their types.
 * - `'keyed'`: one by one, because `string` in that union would swallow a hit such as `'a'`.
 * - `'whole'`: one by one, and each union also as a whole. It may be the target, or be registered.
 *
 * @example
 * type ForDate = Grain<Date, false>; //=> 'pooled'
 * type ForLiteral = Grain<'a', false>; //=> 'keyed'
 * type ForUnion = Grain<Date | null, true>; //=> 'whole'
 */
type Grain<Bound, TriesWhole> =
  TriesWhole extends true ? 'whole'
  : HasUnionTemplates<Bound> extends true ? 'whole'
  : [Extract<Bound, Primitive> | Extract<Primitive, Bound>] extends [never] ? 'pooled'
  : 'keyed';

type IsNoSingleMember<T> =
  unknown extends T ? true
  : [T] extends [never] ? true
  : IsUnion<T>;

/**
 * Whether one member of a union is a hit.
 *
 * @example
 * type Yes = IsHit<Date, Rule<Exactly<Date>>>; //=> true
 * type No = IsHit<Date[], Rule<Exactly<Date>>>; //=> false
 */
export type IsHit<T, R extends AnyRule> =
  T extends R['bound'] ?
    IsAny<T> extends true ?
      false
    : Passes<T, R['target']['test']>
  : false;

/**
 * Whether the whole of `T` is a hit, where no single member of it can be.
 *
 * @example
 * type Yes = IsWholeHit<boolean, Rule<Exactly<boolean>>>; //=> true
 * type No = IsWholeHit<boolean | null, Rule<Exactly<boolean>>>; //=> false
 */
export type IsWholeHit<T, R extends AnyRule> =
  R['triesWhole'] extends true ? Passes<T, R['target']['test']> : false;

/** The target of `Replace`: exactly the type `From`. */
export interface Exactly<in out From> {
  test: SameAs<From>;
  whole: true;
  hidden: false;
}
