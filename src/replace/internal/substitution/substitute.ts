import type { IsTuple, IsUnion } from '../../../core/classification.js';
import type { IsOnPath } from '../../../core/internal/identical.js';
import type { Present } from '../../../core/internal/present.js';
import type { Nullish } from '../../../core/internal/primitive.js';
import type { TryApply } from '../../../templates/apply.js';
import type { Anatomy, Signature } from '../anatomy.js';
import type { RebuiltFunction } from './functions.js';
import type { Lazily, LazyArray } from './lazily.js';
import type { RegisteredMatches, Unambiguous } from '../../../rebind/internal/lookup.js';
import type { Match } from '../../../rebind/internal/match.js';
import type { Mention } from '../mentions.js';
import type { Hit, Target } from '../target.js';

/**
 * `T` with each target swapped for its replacement in `With`, all at once.
 *
 * The compiler works out properties, signatures and array elements only on demand, so recursion
 * through them ends by itself. Tuples and templates are rebuilt at once: `Path` holds those that
 * are under way, to notice a recursive alias.
 */
export type Substitute<
  T,
  Targets extends Target,
  With extends unknown[],
  Path extends unknown[] = [],
> =
  Hit<T, Targets> extends never ?
    HoldsDirectly<T, Targets> extends true ? Properties<T, Targets, With>
    : Mention<T, Targets> extends 'none' ? T
    : IsRegisteredUnion<NonNullable<T>> extends true ?
      | Enter<NonNullable<T>, RegisteredMatches<NonNullable<T>>, Targets, With, Path>
      | SubstituteMembers<Extract<T, Nullish>, Targets, With, Path>
    : SubstituteMembers<T, Targets, With, Path>
  : With[Hit<T, Targets>];

// The common case, a plain object with a target as a property, needs no search.
type HoldsDirectly<T, Targets extends Target> =
  RegisteredMatches<T> extends never ? EachHoldsDirectly<T, Targets> : false;

type EachHoldsDirectly<T, Targets extends Target> =
  T extends readonly unknown[] ? false
  : Anatomy<T> extends 'members' ?
    Hits<T[keyof T], Targets> extends never ? false
    : Hit<T, Targets> extends never ? true
    : false
  : false;

// An `undefined` may only be the mark of an optional property.
type Hits<Values, Targets extends Target> = Values extends undefined ? never : Hit<Values, Targets>;

type IsRegisteredUnion<T> = RegisteredMatches<T> extends never ? false : IsUnion<T>;

type SubstituteMembers<T, Targets extends Target, With extends unknown[], Path extends unknown[]> =
  T extends unknown ?
    Hit<T, Targets> extends never ?
      Mention<T, Targets> extends 'none' ? T
      : Anatomy<T> extends 'members' ? Members<T, Targets, With>
      : Enter<T, Anatomy<T>, Targets, With, Path>
    : With[Hit<T, Targets>]
  : never;

type Enter<T, Parts, Targets extends Target, With extends unknown[], Path extends unknown[]> =
  [Parts] extends [Signature] ? RebuiltFunction<T, Parts, Targets, With>
  : [Parts, IsTuple<T>] extends ['array', false] ? LazyArray<T, Targets, With>
  : MustWait<T, Path> extends true ? Lazily<T, Targets, With>
  : [Parts] extends [Match] ? Instance<Unambiguous<Parts>, Targets, With, [...Path, [T]]>
  : Elements<T, Targets, With, [...Path, [T]]>;

// Deeper than this, the compiler's own limit is near.
type MustWait<T, Path extends unknown[]> = Path['length'] extends 8 ? true : IsOnPath<T, Path>;

// Rebuilding an array's subtype member by member would leave `map` and `filter`, which are generic,
// with the old element.
type Members<T, Targets extends Target, With extends unknown[]> =
  T extends readonly unknown[] ?
    LazyArray<T, Targets, With> & Properties<Pick<T, BeyondArray<T>>, Targets, With>
  : Properties<T, Targets, With>;

type BeyondArray<T extends readonly unknown[]> =
  Exclude<keyof T, keyof unknown[]> | (number extends T['length'] ? never : 'length');

// The conditionals keep these helpers' names out of the result.
export type Properties<T, Targets extends Target, With extends unknown[]> =
  T extends unknown ? { [Key in keyof T]: Substitute<Present<T, Key>, Targets, With> } : never;

export type Elements<T, Targets extends Target, With extends unknown[], Path extends unknown[]> =
  T extends unknown ? { [Index in keyof T]: Substitute<Present<T, Index>, Targets, With, Path> }
  : never;

type Instance<Found, Targets extends Target, With extends unknown[], Path extends unknown[]> =
  Found extends Match ? TryApply<Found['template'], Elements<Found['args'], Targets, With, Path>>
  : Found;
