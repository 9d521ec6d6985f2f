import type { Accepts } from '../templates/internal/constraint.js';
import type { Template } from '../templates/template.js';
import type { Mention } from './internal/mentions.js';
import type { Substitute } from './internal/substitution/substitute.js';
import type { Target } from './internal/target.js';

/**
 * Stands for the first argument of a {@link Lambda}.
 *
 * @example
 * type Rows = Apply<Lambda<_1[][]>, [Date]>; //=> Date[][]
 */
export interface _1 {
  readonly '~metakind/placeholder': 1;
}

/**
 * Stands for the second argument of a {@link Lambda}.
 *
 * @example
 * type Swapped = Apply<Lambda<[_2, _1]>, [1, 2]>; //=> [2, 1]
 */
export interface _2 {
  readonly '~metakind/placeholder': 2;
}

/**
 * Stands for the third argument of a {@link Lambda}.
 *
 * @example
 * type Third = Apply<Lambda<_3>, [1, 2, 3]>; //=> 3
 */
export interface _3 {
  readonly '~metakind/placeholder': 3;
}

/**
 * Stands for the fourth argument of a {@link Lambda}.
 *
 * @example
 * type Fourth = Apply<Lambda<_4>, [1, 2, 3, 4]>; //=> 4
 */
export interface _4 {
  readonly '~metakind/placeholder': 4;
}

/**
 * A template from a type with the placeholders `_1` to `_4`, which are substituted all at once by
 * the rules of `Replace`. It needs an argument for each one up to the last that it uses, and
 * ignores further ones. C++: MPL lambda expressions.
 *
 * @example
 * type Page = Lambda<{ items: _1[]; next: _2 }>;
 * type Dates = Apply<Page, [Date, string]>; //=> { items: Date[]; next: string }
 */
export interface Lambda<Body> extends Template {
  readonly accepts: LastUsed<Body> extends infer Last extends string ? ByLastUsed[Last] : never;
  readonly type: Substitute<Body, Placeholders, [this[0], this[1], this[2], this[3]]>;
}

type Placeholders = Target<_1, 0> | Target<_2, 1> | Target<_3, 2> | Target<_4, 3>;

// While the body holds a type parameter the key is only known to be a string, and any count will
// do.
type ByLastUsed = { [first: string]: Accepts<[unknown, unknown?, unknown?, unknown?]> } & {
  second: Accepts<[unknown, unknown, unknown?, unknown?]>;
  third: Accepts<[unknown, unknown, unknown, unknown?]>;
  fourth: Accepts<[unknown, unknown, unknown, unknown]>;
};

type LastUsed<Body> =
  Uses<Body, Target<_4>> extends true ? 'fourth'
  : Uses<Body, Target<_3>> extends true ? 'third'
  : Uses<Body, Target<_2>> extends true ? 'second'
  : 'first';

type Uses<Body, Placeholder extends Target> =
  Mention<Body, Placeholder> extends 'found' ? true : false;
