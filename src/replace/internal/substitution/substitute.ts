import type { IsUnion } from '../../../core/classification.js';
import type { IsOnPath } from '../../../core/internal/identical.js';
import type { Present } from '../../../core/internal/present.js';
import type { Nullish } from '../../../core/internal/primitive.js';
import type { WhenKnown } from '../../../core/internal/undecided.js';
import type { LookUp } from '../../../rebind/internal/lookup.js';
import type { Exploded } from '../../../rebind/internal/exploded.js';
import type { TryApply } from '../../../templates/apply.js';
import type { Template } from '../../../templates/internal/constraint.js';
import type { Instantiate, InstantiateOne } from '../../../templates/internal/slots.js';
import type { Agreed } from '../../../rebind/internal/agreement.js';
import type { Anatomy, Subtype } from '../anatomy.js';
import type { IsLazy, LazyInstance, LazyTuple, ShortTuple, TooDeep } from '../lazily.js';
import type { AnyRule, IsWholeHit } from '../rule.js';
import type { Visit } from '../search/graph/visit.js';
import type { Signature } from '../signatures.js';
import type { RebuiltFunction } from './functions.js';
import type { Extended, Members, StaleFunction, Unregistered } from './objects.js';

/**
 * `T` with template `With` applied to each hit of rule `R`. A part that holds no hit stays as it is.
 *
 * The compiler works out properties, signatures and array elements only on demand, so recursion
 * through them ends by itself. Tuples and templates are rebuilt at once: `Path` holds those that
 * are under way, to notice a recursive alias.
 */
export type Substitute<T, R extends AnyRule, With extends Template, Path extends unknown[] = []> =
  'unsure' extends Visit<T, R>['reach'] ? Changed<T, R, With, Path, 'reach'> : T;

/** The same for a property, where a method that cannot follow its object is an error. */
export type SubstituteMember<T, R extends AnyRule, With extends Template> =
  'unsure' extends Visit<T, R>['reachAsMember'] ? Changed<T, R, With, [], 'reachAsMember'> : T;

type Question = 'reach' | 'reachAsMember';

type Changed<
  T,
  R extends AnyRule,
  With extends Template,
  Path extends unknown[],
  Ask extends Question,
> =
  R['grain'] extends 'pooled' ? EachChanged<T, R, With, Path, Ask>
  : IsWholeHit<T, R> extends true ? InstantiateOne<With, T>
  : IsRegisteredUnion<T, R> extends true ? Rebuilt<T, LookUp<T>, R, With, Path>[WhenKnown<T>]
  : IsRegisteredUnion<NonNullable<T>, R> extends true ?
    | Rebuilt<NonNullable<T>, LookUp<NonNullable<T>>, R, With, Path>[WhenKnown<T>]
    | EachChanged<Extract<T, Nullish>, R, With, Path, Ask>
  : EachChanged<T, R, With, Path, Ask>;

type IsRegisteredUnion<T, R extends AnyRule> =
  R['grain'] extends 'whole' ?
    LookUp<T> extends never ?
      false
    : IsUnion<T>
  : false;

type EachChanged<
  T,
  R extends AnyRule,
  With extends Template,
  Path extends unknown[],
  Ask extends Question,
> =
  T extends unknown ?
    unknown extends Visit<T, R>['kind'] ? InstantiateOne<With, T>
    : 'unsure' extends Visit<T, R>[Ask] ?
      Anatomy<T> extends 'members' ? Members<T, R, With>
      : Anatomy<T> extends 'array' ? LazyArray<T, R, With>
      : Rebuilt<T, Anatomy<T>, R, With, Path>[WhenKnown<T>]
    : T
  : never;

type LazyArray<T, R extends AnyRule, With extends Template> =
  T extends unknown[] ? Substitute<T[number], R, With>[]
  : readonly Substitute<T[number & keyof T], R, With>[];

// Sealed, since the compiler follows every branch of an undecided conditional to infer through it.
interface Rebuilt<
  in out T,
  in out Parts,
  in out R extends AnyRule,
  in out With extends Template,
  in out Path extends unknown[],
> {
  [undecided: string]: unknown;
  result: [Parts] extends [Exploded] ? Instance<T, Parts, R, With, Path>
  : [Parts] extends [Signature] ? RebuiltFunction<T, Parts, R, With>
  : Parts extends 'tuple' ? Tuple<T, R, With, Path>
  : Parts extends Subtype ?
    Extended<Substitute<Parts['base'], R, With, Path>, Parts['own'], R, With>
  : Parts extends 'dom' ? { [Key in keyof T]: Substitute<Present<T, Key>, R, With> }
  : Parts extends 'rigid' ? StaleFunction<T>
  : Unregistered<T>;
}

type Tuple<T, R extends AnyRule, With extends Template, Path extends unknown[]> =
  MustWait<T, Path> extends false ? Elements<T, R, With, [...Path, [T]]>
  : T extends ShortTuple ? LazyTuple<T, Substituting<R, With>>
  : TooDeep<T>;

type Instance<
  T,
  Found extends Exploded,
  R extends AnyRule,
  With extends Template,
  Path extends unknown[],
> =
  MustWait<T, Path> extends false ? Agreed<Found, Reapplied<Found, R, With, [...Path, [T]]>>
  : IsLazy<Found['template']> extends true ? LazyInstance<Found, Substituting<R, With>>
  : TooDeep<T>;

type Reapplied<
  Found extends Exploded,
  R extends AnyRule,
  With extends Template,
  Path extends unknown[],
> =
  Found extends unknown ? Applied<Found['template'], Elements<Found['args'], R, With, Path>, With>
  : never;

type Applied<F extends Template, Arguments extends readonly unknown[], With> =
  'unchecked' extends keyof With ? Boxed<Instantiate<F, Arguments>> : Boxed<TryApply<F, Arguments>>;

// Written in place, the tuple would put off working out its element.
type Boxed<T> = [T];

// Deeper than this, the compiler's own limit is near.
type MustWait<T, Path extends unknown[]> = Path['length'] extends 8 ? true : IsOnPath<T, Path>;

interface Substituting<in out R extends AnyRule, in out With extends Template> extends Template<
  [unknown]
> {
  readonly type: Substitute<this[0], R, With>;
}

// The conditional keeps this helper's name out of the result.
export type Elements<T, R extends AnyRule, With extends Template, Path extends unknown[]> =
  T extends unknown ? { [Index in keyof T]: Substitute<Present<T, Index>, R, With, Path> } : never;
