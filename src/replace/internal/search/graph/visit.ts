// To visit a type is to turn it into vertices: one for each member that has parts of its own.
import type { Primitive } from '../../../../core/internal/primitive.js';
import type { ArgumentsOf } from '../../../../rebind/internal/exploded.js';
import type { LookUp, RegisteredUnionIn } from '../../../../rebind/internal/lookup.js';
import type { AnyRule, IsHit, IsWholeHit } from '../../rule.js';
import type { Hit } from '../vertices.js';
import type { FunctionVertex, MethodsVertex, ObjectVertex } from './vertex.js';

/**
 * A vertex for each object or function in the union `T`, or {@link Hit} if `T` has a hit. If `T` is
 * the type of a property, `Owner` is its object, and a function is one of that object's methods.
 *
 * @example
 * type Dates = Rule<Exactly<Date>>;
 * type Nothing = Visit<string | null, Dates>; //=> never
 * type One = Visit<Date[] | null, Dates>; //=> ObjectVertex<Date[], Dates>
 * type AtOnce = Visit<Date[] | Date, Dates>; //=> Hit
 */
export type Visit<T, R extends AnyRule, Owner = never> =
  R['grain'] extends 'whole' ?
    IsWholeHit<T, R> extends true ?
      Hit
    : VisitEach<T, R, Owner> | VisitArguments<RegisteredUnionIn<T>, R>
  : VisitEach<T, R, Owner>;

type VisitEach<T, R extends AnyRule, Owner> =
  T extends unknown ?
    IsHit<T, R> extends true ? Hit
    : // Only `any` makes this hold.
    0 extends 1 & T ? never
    : T extends Primitive ? never
    : T extends Function ?
      [Owner] extends [never] ?
        FunctionVertex<T, R>
      : MethodsVertex<Owner, R>
    : ObjectVertex<T, R>
  : never;

/** `Visit` for the grain `'pooled'`, where no plain primitive is a hit and each costs one test. */
export type VisitObjects<T, R extends AnyRule, Owner> =
  T extends object ? VisitEach<T, R, Owner> : never;

// The members of a registered union may be classes that keep its arguments private.
type VisitArguments<Union, R extends AnyRule> =
  [Union] extends [never] ? never : VisitEach<ArgumentsOf<LookUp<Union>>, R, never>;
