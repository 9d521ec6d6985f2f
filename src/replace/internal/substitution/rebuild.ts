// Puts a type that holds a hit together again, by its anatomy.
import type { IsOnPath } from '../../../core/internal/identical.js';
import type { Present } from '../../../core/internal/present.js';
import type { Agreed, InBox } from '../../../rebind/internal/agreement.js';
import type { Exploded } from '../../../rebind/internal/exploded.js';
import type { TryApply } from '../../../templates/apply.js';
import type { Template } from '../../../templates/internal/constraint.js';
import type { Instantiate } from '../../../templates/internal/slots.js';
import type { Anatomy, Subtype } from '../anatomy.js';
import type { IsLazy, LazyInstance, LazyTuple, ShortTuple, TooDeep } from '../lazily.js';
import type { AnyRule } from '../rule.js';
import type { Signature } from '../signatures.js';
import type { RebuiltFunction, StaleMethod } from './functions.js';
import type { RebuiltPlatformObject, RebuiltSubtype, Unregistered } from './objects.js';
import type { Substitute } from './substitute.js';

/**
 * Whatever is neither a plain object nor an array, rebuilt. It is sealed, because the compiler
 * follows every branch of an undecided conditional to infer through it.
 */
export interface SealedRebuild<
  in out T,
  in out R extends AnyRule,
  in out With extends Template,
  in out Path extends unknown[],
> {
  [undecided: string]: unknown;
  result: Rebuilt<T, Anatomy<T>, R, With, Path>;
}

type Rebuilt<T, ItsAnatomy, R extends AnyRule, With extends Template, Path extends unknown[]> =
  [ItsAnatomy] extends [Exploded] ? RebuiltInstance<T, ItsAnatomy, R, With, Path>
  : [ItsAnatomy] extends [Signature] ? RebuiltFunction<T, ItsAnatomy, R, With>
  : ItsAnatomy extends 'tuple' ? RebuiltTuple<T, R, With, Path>
  : ItsAnatomy extends Subtype ?
    RebuiltSubtype<Substitute<ItsAnatomy['base'], R, With, Path>, ItsAnatomy['own'], R, With>
  : ItsAnatomy extends 'platform' ? RebuiltPlatformObject<T, R, With>
  : ItsAnatomy extends 'dom' ? { [Key in keyof T]: Substitute<Present<T, Key>, R, With> }
  : ItsAnatomy extends 'rigid' ? StaleMethod<T>
  : Unregistered<T>;

/** An array, written so that the compiler works out its element only on demand. */
export type RebuiltArray<T, R extends AnyRule, With extends Template> =
  T extends unknown[] ? Substitute<T[number], R, With>[]
  : readonly Substitute<T[number & keyof T], R, With>[];

type RebuiltTuple<T, R extends AnyRule, With extends Template, Path extends unknown[]> =
  MustWait<T, Path> extends false ? RebuiltElements<T, R, With, [...Path, [T]]>
  : T extends ShortTuple ? LazyTuple<T, Substituting<R, With>>
  : TooDeep<T>;

/** An instance of the registered templates in `Found`, which must agree on the result. */
export type RebuiltInstance<
  T,
  Found extends Exploded,
  R extends AnyRule,
  With extends Template,
  Path extends unknown[],
> =
  MustWait<T, Path> extends false ? Agreed<Found, EachApplied<Found, R, With, [...Path, [T]]>>
  : IsLazy<Found['template']> extends true ? LazyInstance<Found, Substituting<R, With>>
  : TooDeep<T>;

type EachApplied<
  Found extends Exploded,
  R extends AnyRule,
  With extends Template,
  Path extends unknown[],
> =
  Found extends unknown ?
    AppliedInBox<Found['template'], RebuiltElements<Found['args'], R, With, Path>, With>
  : never;

// A pattern of `Match` holds `infer` variables, which meet no constraint yet.
type AppliedInBox<F extends Template, Arguments extends readonly unknown[], With> =
  'unchecked' extends keyof With ? InBox<Instantiate<F, Arguments>> : InBox<TryApply<F, Arguments>>;

/**
 * Whether `T` is already being rebuilt further out, or is so deep that the compiler's limit is near.
 *
 * @example
 * type Again = MustWait<Set<Date>, [[Set<Date>]]>; //=> true
 * type New = MustWait<Set<Date>, [[Set<Set<Date>>]]>; //=> false
 */
type MustWait<T, Path extends unknown[]> = Path['length'] extends 8 ? true : IsOnPath<T, Path>;

interface Substituting<in out R extends AnyRule, in out With extends Template> extends Template<
  [unknown]
> {
  readonly type: Substitute<this[0], R, With>;
}

/** Each element of a tuple, substituted. The conditional keeps this name out of the result. */
export type RebuiltElements<T, R extends AnyRule, With extends Template, Path extends unknown[]> =
  T extends unknown ? { [Index in keyof T]: Substitute<Present<T, Index>, R, With, Path> } : never;
