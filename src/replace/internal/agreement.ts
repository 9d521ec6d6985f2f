import type { IsUnion } from '../../core/classification.js';
import type { IsCompileError } from '../../core/compile-error.js';
import type { AnyOneOf } from '../../core/internal/union.js';
import type { IsSame } from '../../core/relations.js';
import type { Unambiguous } from '../../rebind/internal/lookup.js';
import type { Match } from '../../rebind/internal/match.js';

/**
 * The one result of rebuilding a type through each of the templates that fit it. It does not matter
 * which is meant if they all agree. `Results` are boxed, so that none swallows another.
 */
export type Agreed<Found extends Match, Results extends [unknown]> =
  IsUnion<Found> extends false ? Results[0]
  : IsUnanimous<Answers<Results>> extends true ? First<AnyOneOf<Answers<Results>>>
  : Unambiguous<Found> extends Match ? First<AnyOneOf<Results>>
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

type First<Box> = Box extends [infer Result] ? Result : never;
