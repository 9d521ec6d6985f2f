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
 * Takes an instance of a generic type apart. The member `template` of the result stands for the
 * generic, and `args` is the tuple of its arguments.
 *
 * A union is first tried as a whole, since a generic such as `Result<T, E>` may be one. After that,
 * each member is taken apart by itself.
 *
 * C++: the template exploder.
 *
 * @typeParam T - An instance of a generic type, such as `Map<string, Date>`.
 * @typeParam F - The template of that generic. Without it, the generic must be in
 *   {@link TemplateRegistry}.
 * @throws `unknown template`, if the generic is not registered and you pass no `F`.
 * @throws `not exactly an instance of this template`, if you pass an `F` that does not fit. A
 *   subclass needs a template of its own.
 * @throws `different templates fit this type`, if two entries of the registry fit.
 * @throws `any has no template`, or `null and undefined have no template`.
 * @example
 * type Parts = Explode<Map<string, Date>>;
 * //=> { template: MapTemplate; args: [string, Date] }
 */
export type Explode<T, F extends Template = never> =
  ExplodedOrError<T, F> extends unknown ?
    Bounded<BothParts<ExplodedOrError<T, F>>, { template: Template; args: unknown[] }>
  : never;

type BothParts<Found> =
  Found extends Exploded ? { template: Found['template']; args: Found['args'] } : Found;

/**
 * The template of a generic type, found from one of its instances. You can then apply it to other
 * arguments.
 *
 * @typeParam T - An instance of a generic that is in {@link TemplateRegistry}.
 * @throws The errors of {@link Explode}, if the generic of `T` cannot be found.
 * @example
 * type Kind = TemplateOf<Set<Date>>; //=> SetTemplate
 * type Names = Apply<Kind, [string]>; //=> Set<string>
 */
export type TemplateOf<T> =
  ExplodedOrError<T, never> extends unknown ?
    Bounded<TemplatePart<ExplodedOrError<T, never>>, Template>
  : never;

type TemplatePart<Found> = Found extends Exploded ? Found['template'] : Found;

/**
 * The type arguments of an instance of a generic type, as a tuple.
 *
 * C++: partial specialisation.
 *
 * @typeParam T - An instance of a generic type, such as `Map<string, Date>`.
 * @typeParam F - The template of that generic. Without it, the generic must be in
 *   {@link TemplateRegistry}.
 * @throws The errors of {@link Explode}, if the generic of `T` cannot be found.
 * @example
 * type Both = ArgsOf<Map<string, Date>>; //=> [string, Date]
 * type Given = ArgsOf<Record<string, 1>, RecordTemplate>; //=> [string, 1]
 */
export type ArgsOf<T, F extends Template = never> =
  ExplodedOrError<T, F> extends unknown ? Bounded<ArgumentsOf<ExplodedOrError<T, F>>, unknown[]>
  : never;

/**
 * One type argument of an instance of a generic type.
 *
 * C++: `mp_at_c`.
 *
 * @typeParam T - An instance of a generic type, such as `Map<string, Date>`.
 * @typeParam Index - The position of the argument, counted from 0.
 * @typeParam F - The template of that generic. Without it, the generic must be in
 *   {@link TemplateRegistry}.
 * @throws `the type has no argument …`, if there is none at that position.
 * @throws The errors of {@link Explode}, if the generic of `T` cannot be found.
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
 * Tells whether a type is exactly an instance of one generic. A subclass that adds or changes a
 * member is not. For a union, every member must be an instance. It gives `false` for `any`, `never`
 * and `unknown`.
 *
 * C++: `is_specialization_of`.
 *
 * @typeParam T - The type to test.
 * @typeParam F - The template of the generic. It need not be registered.
 * @example
 * type Yes = IsSpecializationOf<Set<Date>, SetTemplate>; //=> true
 * type No = IsSpecializationOf<ReadonlySet<Date>, SetTemplate>; //=> false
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
