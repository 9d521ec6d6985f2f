import type { IsUnion } from '../../core/classification.js';
import type { IsCompileError } from '../../core/compile-error.js';
import type { AnyOneOf } from '../../core/internal/union.js';
import type { IsSame } from '../../core/relations.js';
import type { Unambiguous } from './lookup.js';
import type { Exploded } from './exploded.js';

/**
 * The one result of rebuilding a type through each of the templates that fit it. It does not matter
 * which is meant if they all agree. `Results` are boxed, so that none swallows another.
 */
export type Agreed<Found extends Exploded, Results extends [unknown]> =
  IsUnion<Found> extends false ? Results[0]
  : IsUnanimous<Answers<Results>> extends true ? Unboxed<AnyOneOf<Answers<Results>>>
  : Unambiguous<Found> extends Exploded ? Unboxed<AnyOneOf<Results>>
  : Unambiguous<Found>;

// A template whose constraint is broken has no say.
type Answers<Results> =
  Results extends [infer Result] ?
    IsCompileError<Result> extends true ?
      never
    : Results
  : never;

type IsUnanimous<Results, One = AnyOneOf<Results>> =
  [Results] extends [never] ? false
  : false extends (Results extends unknown ? IsSame<Results, One> : never) ? false
  : true;

type Unboxed<Box> = Box extends [infer Result] ? Result : never;
