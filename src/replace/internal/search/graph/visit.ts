import type { IsUnion } from '../../../../core/classification.js';
import type { Primitive } from '../../../../core/internal/primitive.js';
import type { LookUp } from '../../../../rebind/internal/lookup.js';
import type { ArgumentsOf } from '../../../../rebind/internal/exploded.js';
import type { AnyRule, IsHit, IsWholeHit } from '../../rule.js';
import type { Hit } from '../vertices.js';
import type { FunctionVertex, ObjectVertex } from './vertex.js';

/** A vertex for each member of `T` that could hold a hit, or {@link Hit} if `T` has one. */
export type Visit<T, R extends AnyRule> =
  unknown extends T ? VisitWhole<T, R, never>
  : R['grain'] extends 'whole' ?
    VisitWhole<T, R, VisitMembers<T, R> | VisitAlias<NonNullable<T>, R>>
  : VisitMembers<T, R>;

type VisitWhole<T, R extends AnyRule, Otherwise> = IsWholeHit<T, R> extends true ? Hit : Otherwise;

// The members of a registered union may keep its arguments private.
type VisitAlias<T, R extends AnyRule> =
  LookUp<T> extends never ? never
  : IsUnion<T> extends true ? VisitMembers<ArgumentsOf<LookUp<T>>, R>
  : never;

type VisitMembers<T, R extends AnyRule> =
  T extends R['bound'] ?
    IsHit<T, R> extends true ?
      Hit
    : VertexFor<T, R>
  : T extends Primitive ? never
  : T extends Function ? FunctionVertex<T, R>
  : ObjectVertex<T, R>;

type VertexFor<T, R extends AnyRule> =
  T extends Primitive ? never
  : T extends Function ? FunctionVertex<T, R>
  : ObjectVertex<T, R>;

/** `Visit` at less cost, where only an object can be a hit. */
export type VisitObjects<T, R extends AnyRule> =
  T extends object ?
    unknown extends T ? never
    : T extends R['bound'] ?
      IsHit<T, R> extends true ?
        Hit
      : VertexFor<T, R>
    : T extends Function ? FunctionVertex<T, R>
    : ObjectVertex<T, R>
  : never;
