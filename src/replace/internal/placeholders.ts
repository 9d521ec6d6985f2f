import type { CompileError } from '../../core/compile-error.js';
import type { Identical } from '../../core/internal/identical.js';
import type { Template } from '../../templates/internal/constraint.js';
import type { _1, _2, _3, _4 } from '../placeholders.js';
import type { Rule } from './rule.js';
import type { Visit } from './search/graph/visit.js';
import type { Substitute } from './substitution/substitute.js';

type Key = keyof _1;

/** Any placeholder. */
export type Placeholder = _1 | _2 | _3 | _4;

/** `Body` with each placeholder swapped for its argument, all at once. */
export type WithArguments<Body, Arguments extends unknown[]> = Substitute<
  Body,
  Rule<OneOf<Placeholder>>,
  Choosing<Arguments>
>;

/** The same for `infer` variables, which meet no constraint yet. */
export type Shaped<Pattern, Variables extends unknown[]> = Substitute<
  Pattern,
  Rule<OneOf<Placeholder>>,
  Inferring<Variables>
>;

interface Inferring<in out Variables extends unknown[]> extends Choosing<Variables> {
  readonly unchecked: true;
}

interface Choosing<in out Arguments extends unknown[]> extends Template<[Placeholder]> {
  readonly type: [never, ...Arguments][this[0][Key]];
}

/**
 * Whether one of the placeholders `Wanted` can be reached in `Body`.
 *
 * @example
 * type Yes = Uses<Map<_1, _2>, _2>; //=> true
 * type No = Uses<_1[], _2>; //=> false
 */
export type Uses<Body, Wanted> =
  unknown extends Visit<Body, Rule<OneOf<Wanted>>>['reach'] ? true : false;

interface OneOf<in out Wanted> {
  test: IsOneOf<Wanted>;
  whole: false;
  hidden: false;
}

interface IsOneOf<Wanted> extends Template<[unknown]> {
  readonly proves: Wanted;
  readonly type: IsPlaceholder<this[0]>;
}

type IsPlaceholder<T> =
  T extends Placeholder ? Identical<T, { readonly [Own in Key]: T[Key] }> : false;

/**
 * `Hit` if `Body` has a placeholder that a substitution would leave behind.
 *
 * @example
 * type Left = Leak<<T>(value: T) => _1>; //=> Hit
 * type None = Leak<() => _1>; //=> never
 */
export type Leak<Body> = Visit<Body, Rule<Stranded>>['reach'];

// Where a substitution goes, only a type that was made from a placeholder is a leak.
interface Stranded {
  test: HasTheKey<false>;
  whole: false;
  hidden: AnyTrace;
}

interface AnyTrace {
  test: HasTheKey<boolean>;
  whole: false;
  hidden: AnyTrace;
}

interface HasTheKey<Pure> extends Template<[unknown]> {
  readonly proves: object & { readonly [Own in Key]?: unknown };
  readonly type: string extends keyof this[0] ? false
  : Key extends keyof this[0] ?
    IsPlaceholder<this[0]> extends Pure ?
      true
    : false
  : false;
}

export type LeakError<Body> =
  [Body] extends [unknown] ?
    CompileError<
      'a placeholder is where it cannot be substituted: add the generic around it to TemplateRegistry, or write a template',
      Body
    >
  : never;
