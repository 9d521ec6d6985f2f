import type { IsUnion } from '../../core/classification.js';
import type { IsCompileError } from '../../core/compile-error.js';
import type { AnyOneOf } from '../../core/internal/union.js';
import type { IsSame } from '../../core/relations.js';
import type { Unambiguous } from './lookup.js';
import type { Exploded } from './exploded.js';

/** Several templates that fit one type, each with its arguments. */
export interface Rivals<Found extends Exploded = Exploded> {
  rivals: Found;
}

/** `Found` if it is one template with its arguments, and otherwise its {@link Rivals}. */
export type OneOrRivals<Found extends Exploded> =
  IsUnion<Found['template']> extends false ? Found : Rivals<Found>;

/**
 * The result on which all the templates in `Found` agree, or else an error. Each of `Results` is in
 * a tuple, so that none swallows another.
 */
export type Unanimous<Found extends Exploded, Results> =
  IsUnanimous<Results> extends true ? Unboxed<AnyOneOf<Results>>
  : Unambiguous<Found> extends Exploded ? Unboxed<AnyOneOf<Results>>
  : Unambiguous<Found>;

/**
 * {@link Unanimous} for a change that means the same under every template, as a replacement does. A
 * template whose constraint the change breaks then has no say.
 */
export type Agreed<Found extends Exploded, Results extends [unknown]> =
  IsUnion<Found> extends false ? Results[0]
  : IsUnanimous<Answers<Results>> extends true ? Unboxed<AnyOneOf<Answers<Results>>>
  : Unanimous<Found, Results>;

/** `T` in a tuple. Written in place, the tuple would put off working out its element. */
export type InBox<T> = [T];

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
