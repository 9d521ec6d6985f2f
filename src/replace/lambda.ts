import type { Box } from '../core/internal/identical.js';
import type { UntilKnown } from '../core/internal/undecided.js';
import type { Accepts } from '../templates/internal/constraint.js';
import type { Template } from '../templates/template.js';
import type { WithArguments, Leak, LeakError, Uses } from './internal/placeholders.js';
import type { _2, _3, _4 } from './placeholders.js';

/**
 * Makes a template in one line. Write the result as an ordinary type, with the placeholders
 * {@link _1} to {@link _4} where the arguments go.
 *
 * The template needs an argument for each placeholder up to the last one that it uses, and ignores
 * any further ones. A placeholder is filled in as {@link Replace} would do it, after the compiler
 * has worked `Body` out. So `keyof _1` and `Partial<_1>` do not wait for the argument: for those,
 * write a {@link Template}.
 *
 * C++: MPL lambda expressions.
 *
 * @typeParam Body - The result, with placeholders for the arguments.
 * @throws `a placeholder is where it cannot be substituted`, as inside an unregistered class or a
 *   generic method.
 * @example
 * type Page = Lambda<{ items: _1[]; next: _2 }>;
 * type Dates = Apply<Page, [Date, string]>;
 * //=> { items: Date[]; next: string }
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
