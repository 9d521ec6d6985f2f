import type { Box } from '../core/internal/identical.js';
import type { UntilKnown } from '../core/internal/undecided.js';
import type { Accepts } from '../templates/internal/constraint.js';
import type { Template } from '../templates/template.js';
import type { WithArguments, Leak, LeakError, Uses } from './internal/placeholders.js';
import type { _2, _3, _4 } from './placeholders.js';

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
  readonly type: Checked<
    Body,
    ObjectionTo<Body>,
    WithArguments<Body, [this[0], this[1], this[2], this[3]]>
  >;
}

// While a part of the body is a type parameter, generic code gets the result, and the check waits.
type Checked<Body, Objection, Result> =
  [Body, Box<UntilKnown<Objection, Objection, never>>] extends [unknown, Box<never>] ?
    UntilKnown<Objection, [Objection] extends [never] ? unknown : Objection, unknown> & Result
  : Objection;

type ObjectionTo<Body> = unknown extends Leak<Body> ? LeakError<Body> : never;

// While the body holds a type parameter the key is only known to be a string, and any count will
// do.
type ByLastUsed = { [first: string]: Accepts<[unknown, unknown?, unknown?, unknown?]> } & {
  second: Accepts<[unknown, unknown, unknown?, unknown?]>;
  third: Accepts<[unknown, unknown, unknown, unknown?]>;
  fourth: Accepts<[unknown, unknown, unknown, unknown]>;
};

type LastUsed<Body> =
  Uses<Body, _2 | _3 | _4> extends false ? 'first'
  : Uses<Body, _4> extends true ? 'fourth'
  : Uses<Body, _3> extends true ? 'third'
  : 'second';
