import type { IsUnion } from '../core/classification.js';
import type { ApplyUnchecked } from './apply.js';
import type { Forwarded } from './internal/slots.js';
import type { After, Arity, Padding, Prefixes } from './internal/tuples.js';
import type { Accepts } from './internal/constraint.js';
import type { Template } from './template.js';

/**
 * Fixes the first arguments of a template, and gives a template that takes the rest.
 *
 * C++: `mp_bind_front`.
 *
 * @typeParam F - The template.
 * @typeParam Bound - Its first arguments, as a tuple.
 * @example
 * type ByName = Bind<MapTemplate, [string]>;
 * type Ages = Apply<ByName, [number]>; //=> Map<string, number>
 */
export interface Bind<
  F extends TemplateStartingWith<Bound>,
  Bound extends readonly unknown[],
> extends Template {
  // Distributing over `F` lets generic code work this out from the constraint of `F`.
  readonly accepts: F extends Template<infer Params> ?
    Accepts<After<StartingWith<Params, Bound>, Bound>>
  : never;
  readonly type: ApplyUnchecked<F, [...Bound, ...Forwarded<this>]>;
}

/**
 * Fixes the last arguments of a template, and gives a template that takes the earlier ones.
 *
 * C++: `mp_bind_back`.
 *
 * @typeParam F - The template.
 * @typeParam Bound - Its last arguments, as a tuple.
 * @example
 * type Counts = BindBack<MapTemplate, [number]>;
 * type Words = Apply<Counts, [string]>; //=> Map<string, number>
 */
export interface BindBack<
  F extends TemplateEndingWith<Bound>,
  Bound extends readonly unknown[],
> extends Template {
  readonly accepts: F extends Template<infer Params> ? Accepts<Before<Params, Bound>> : never;
  readonly type: ApplyUnchecked<F, [...Forwarded<this>, ...Bound]>;
}

// One member for each number of arguments still to come. As a constraint on `F` rather than on
// `Bound`, it also holds while `F` is a type parameter.
type TemplateStartingWith<Bound extends readonly unknown[], Rest = Padding> =
  Rest extends unknown[] ? Template<[...Bound, ...Rest]> : never;

type TemplateEndingWith<Bound extends readonly unknown[], Rest = Padding> =
  Rest extends unknown[] ? Template<[...Rest, ...Bound]> : never;

// The constraint has shown that one of the lists fits. Only a choice among several needs the bound
// types again, and that test would stay undecided for a type parameter.
type StartingWith<Params, Bound extends readonly unknown[]> =
  IsUnion<Params> extends true ? Admitting<Params, [...Bound, ...Padding]> : Params;

type Admitting<Params, Arguments> =
  Params extends unknown ?
    [Extract<Arguments, Params>] extends [never] ?
      never
    : Params
  : never;

type Before<Params, Bound extends readonly unknown[]> =
  Fronts<Params, Prefixes<never[]>[Bound['length'] & Arity]> extends infer ByLength ?
    IsUnion<ByLength> extends true ?
      Fronts<Params, Bound>
    : ByLength
  : never;

// The prefixes of `Params` that `Back` completes.
type Fronts<Params, Back extends readonly unknown[], Length extends Arity = Arity> =
  Params extends readonly unknown[] ?
    Length extends unknown ?
      [...Prefixes<never[]>[Length], ...Back] extends Params ?
        Prefixes<Required<Params>>[Length]
      : never
    : never
  : never;
