import type { IsAny, IsUnion } from '../core/classification.js';
import type { CompileError } from '../core/compile-error.js';
import type { Callable, Nullish, Primitive } from '../core/internal/primitive.js';
import type { Reject } from '../core/internal/reject.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { Template } from '../templates/internal/constraint.js';
import type { OneOrRivals } from './internal/agreement.js';
import type { LookUp, Unambiguous } from './internal/lookup.js';
import type { ArgumentsOf, Exploded, ExplodedBy } from './internal/exploded.js';

/**
 * The template that `T` is exactly an instance of, and its arguments. It is looked up in
 * `TemplateRegistry` unless `F` is given. A union is tried whole, then member by member.
 * C++: the template exploder.
 *
 * @example
 * type Parts = Explode<Map<string, Date>>; //=> { template: MapTemplate; args: [string, Date] }
 */
export type Explode<T, F extends Template = never> =
  ExplodedOrError<T, F> extends unknown ?
    Bounded<BothParts<ExplodedOrError<T, F>>, { template: Template; args: unknown[] }>
  : never;

type BothParts<Found> =
  Found extends Exploded ? { template: Found['template']; args: Found['args'] } : Found;

/**
 * The registered template that `T` is an instance of.
 *
 * @example
 * type Kind = TemplateOf<Set<Date>>; //=> SetTemplate
 */
export type TemplateOf<T> =
  ExplodedOrError<T, never> extends unknown ?
    Bounded<TemplatePart<ExplodedOrError<T, never>>, Template>
  : never;

type TemplatePart<Found> = Found extends Exploded ? Found['template'] : Found;

/**
 * The arguments of `T`, as a tuple. C++: partial specialisation.
 *
 * @example
 * type Both = ArgsOf<Map<string, Date>>; //=> [string, Date]
 */
export type ArgsOf<T, F extends Template = never> =
  ExplodedOrError<T, F> extends unknown ? Bounded<ArgumentsOf<ExplodedOrError<T, F>>, unknown[]>
  : never;

/**
 * One argument of `T`, counted from 0.
 *
 * @example
 * type Value = ArgAt<Map<string, Date>, 1>; //=> Date
 */
export type ArgAt<T, Index extends number, F extends Template = never> =
  ExplodedOrError<T, F> extends infer Found ?
    Found extends Exploded ?
      `${Index}` extends keyof Found['args'] ?
        Found['args'][Index]
      : NoSuchArgument<Index, Found['args']>
    : Found
  : never;

/**
 * Whether `T`, or each of its members, is exactly an instance of `F`. C++: `is_specialization_of`.
 *
 * @example
 * type Mutable = IsSpecializationOf<ReadonlySet<Date>, SetTemplate>; //=> false
 */
export type IsSpecializationOf<T, F extends Template> =
  [T] extends [never] ? false
  : [F] extends [never] ? false
  : ExplodedOrError<T, F> extends Exploded ? true
  : false;

/** The error for an index outside `Arguments`. */
export type NoSuchArgument<Index extends number, Arguments> =
  Index extends unknown ?
    CompileError<`the type has no argument ${Index}: count its arguments from 0`, Arguments>
  : never;

/**
 * One `Exploded` for `T`, or one or an error for each of its members. Several templates that fit one
 * type are an error too, unless `KeepsRivals`.
 */
export type ExplodedOrError<T, F, KeepsRivals = false> =
  IsAny<T> extends true ? CompileError<'any has no template: pass an instance of a generic type', T>
  : [Candidates<T, F>] extends [never] ? EachExplodedOrError<T, F, KeepsRivals, IsUnion<T>>
  : KeepsRivals extends true ? OneOrRivals<Candidates<T, F>>
  : Unambiguous<Candidates<T, F>>;

type Candidates<T, F> = [F] extends [never] ? LookUp<T> : ExplodedBy<T, F>;

type EachExplodedOrError<T, F, KeepsRivals, Several> =
  T extends unknown ?
    Several extends true ? ExplodedOrError<T, F, KeepsRivals>
    : T extends Nullish ?
      CompileError<'null and undefined have no template: remove them with NonNullable', T>
    : [F] extends [never] ? Reject<T, WhyUnknown<T>>
    : Reject<
        T,
        'not exactly an instance of this template: pass the template of the type itself',
        [T, F]
      >
  : never;

// Only some kinds of type can be registered, and only they are told to be.
type WhyUnknown<T> =
  T extends Primitive ? 'unknown template: pass an instance of a generic type'
  : unknown extends T ? 'unknown template: pass an instance of a generic type'
  : string extends keyof T ?
    'unknown template: a mapped type cannot be looked up, so pass its template as the last argument'
  : [keyof T, T] extends [never, Callable] ?
    'unknown template: a function type cannot be looked up, so pass its template as the last argument'
  : 'unknown template: add it to TemplateRegistry with npx metakind register, or pass it as the last argument; a subclass needs its own';
