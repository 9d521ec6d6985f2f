// Asks the search whether a type holds a hit, and rebuilds it only if it does.
import type { Nullish, Primitive } from '../../../core/internal/primitive.js';
import type { OnceDecided, WhenKnown } from '../../../core/internal/undecided.js';
import type { LookUp, RegisteredUnionIn } from '../../../rebind/internal/lookup.js';
import type { Template } from '../../../templates/internal/constraint.js';
import type { InstantiateOne } from '../../../templates/internal/slots.js';
import type { Anatomy } from '../anatomy.js';
import type { AnyRule, IsHit, IsWholeHit } from '../rule.js';
import type { FunctionVertex, ObjectVertex } from '../search/graph/vertex.js';
import type { Visit } from '../search/graph/visit.js';
import type { Read } from '../search/vertices.js';
import type { KeptMethod } from './functions.js';
import type { RebuiltObject } from './objects.js';
import type { RebuiltArray, RebuiltInstance, SealedRebuild } from './rebuild.js';

/**
 * `T` with template `With` applied to each hit of rule `R`. A part that holds no hit stays as it is.
 *
 * The compiler works out properties, signatures and array elements only on demand, so recursion
 * through them ends by itself. It works out tuples and generics at once, so `Path` holds those that
 * are under way, to notice an alias that contains itself.
 *
 * @example
 * type Texts = Substitute<Date[] | null, Rule<Exactly<Date>>, Constant<string>>;
 * //=> string[] | null
 */
export type Substitute<
  T,
  R extends AnyRule,
  With extends Template,
  Path extends unknown[] = [],
  IsProperty = false,
> =
  R['grain'] extends 'whole' ? SubstituteWhole<T, R, With, Path, IsProperty>
  : SubstituteEach<T, R, With, Path, IsProperty>;

/**
 * `Substitute` for each member of a union by itself. If no member changes, the compiler gives back
 * the union with its name. Generic code sees the result for the constraint of `T`.
 */
export type SubstituteEach<
  T,
  R extends AnyRule,
  With extends Template,
  Path extends unknown[],
  IsProperty,
> =
  T extends unknown ?
    IsHit<T, R> extends true ? InstantiateOne<With, T>
    : T extends Primitive ? T
    : // Only `any` makes this hold.
    0 extends 1 & T ? T
    : T extends Function ? SubstituteFunction<T, R, With, Path, IsProperty>
    : 'unsure' extends ObjectVertex<T, R>['reach'] ?
      Anatomy<T> extends 'members' ? RebuiltObject<T, R, With>
      : Anatomy<T> extends 'array' ? RebuiltArray<T, R, With>
      : SealedRebuild<T, R, With, Path>[WhenKnown<T>]
    : T
  : never;

type SubstituteFunction<
  F,
  R extends AnyRule,
  With extends Template,
  Path extends unknown[],
  IsProperty,
> =
  'unsure' extends FunctionVertex<F, R>['reach'] ? SealedRebuild<F, R, With, Path>[WhenKnown<F>]
  : IsProperty extends true ? KeptMethod<F, R>
  : F;

type SubstituteWhole<
  T,
  R extends AnyRule,
  With extends Template,
  Path extends unknown[],
  IsProperty,
> =
  IsWholeHit<T, R> extends true ? InstantiateOne<With, T>
  : RegisteredUnionIn<T> extends never ? SubstituteEach<T, R, With, Path, IsProperty>
  : OnceDecided<T, SubstituteUnion<T, RegisteredUnionIn<T>, R, With, Path>>;

// A registered union is rebuilt through its template, so that it keeps its name.
type SubstituteUnion<T, Union, R extends AnyRule, With extends Template, Path extends unknown[]> =
  'unsure' extends Read<Visit<T, R>, 'reach'> ?
    | RebuiltInstance<Union, LookUp<Union>, R, With, Path>
    | SubstituteEach<Extract<T, Exclude<Nullish, Union>>, R, With, Path, false>
  : T;
