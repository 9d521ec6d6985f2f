import type { CompileError, ErrorsIn, IsCompileError } from '../core/compile-error.js';
import type { Increment } from '../core/internal/decimal.js';
import type { IsFixed } from '../core/internal/plain.js';
import type { Reject } from '../core/internal/reject.js';
import type { OnceDecided, WhenKnown } from '../core/internal/undecided.js';
import type { InvariantIn, Unmeasured } from '../core/internal/variance.js';
import type { Apply, ApplyUnchecked } from './apply.js';
import type { Forwarded } from './internal/slots.js';
import type { Template } from './template.js';

/**
 * Passes a type through several templates, from left to right. Each template gets the result of the
 * one before. If one gives an error, the later ones are skipped.
 *
 * C++: `mp_compose`.
 *
 * @typeParam T - The type to start with.
 * @typeParam Steps - A tuple of templates, each of which takes one argument.
 * @throws `the template does not accept these arguments`, with the number of the step that rejects
 *   its input.
 * @throws `the steps have no fixed length`, if `Steps` is an array.
 * @throws `there are more than 990 steps`.
 * @example
 * type Later = Pipe<string, [ArrayTemplate, PromiseTemplate]>;
 * //=> Promise<string[]>
 */
export type Pipe<T, Steps extends readonly Template[]> =
  // A later step may turn the variance of an earlier one round.
  [Unmeasured<Steps>, Unmeasured<T>, Piped<T, Steps>] extends [unknown, unknown, unknown] ?
    Piped<T, Steps>
  : never;

type Piped<T, Steps extends readonly unknown[]> =
  Steps extends unknown ?
    IsFixed<Steps> extends false ?
      IsCompileError<T> extends true ?
        ErrorsIn<T>
      : Reject<Steps, 'the steps have no fixed length: pass a tuple of templates'>
    : '990' extends keyof Steps ?
      CompileError<'there are more than 990 steps: group them, with Flow'>
    : Through<T, Steps, keyof Steps & `${number}`, '0'>
  : never;

// No test that a step is a template: the compiler measures variance with unconstrained stand-ins,
// which would stop there.
type Through<T, Steps extends Record<string, any>, Keys extends string, Index> =
  Index extends Keys ?
    IsCompileError<T> extends true ?
      OnceDecided<IsCompileError<T>, ErrorsIn<T>>
    : Through<Stepped<Steps[Index], T, Increment<Index>>, Steps, Keys, Increment<Index>>
  : T;

type Stepped<F extends Template, T, Position extends string> =
  TakesAnything<F> extends true ? ApplyUnchecked<F, [T]>
  : (CheckedStep<F, T, Position> & AssumedStep<F, T>)[WhenKnown<T>];

// Written in `Stepped` itself, this test would make the compiler take a pipe through one template
// for a pipe through a narrower one.
type TakesAnything<F> = F extends Template<[unknown]> ? true : false;

// To test an undecided input against a step's constraint, TypeScript 5 explores all of the input,
// and reaches its depth limit. So the test waits in this interface until the input is known.
interface CheckedStep<in out F, in out T, in out Position extends string> {
  result: F extends Template<[T]> ? ApplyUnchecked<F, [T]>
  : CompileError<
      `the template does not accept these arguments: make step ${Position} fit its input`,
      [input: T, step: F]
    >;
}

// Until then, generic code reads what the step gives for an input that fits. It cannot write such
// a value, because that would have to fit the `never` too.
interface AssumedStep<in out F extends Template, in out T> {
  [undecided: string]: NoInfer<T> extends unknown ? never : ApplyUnchecked<F, [T]>;
}

/**
 * Joins several templates into one, which applies them from left to right. It takes the arguments
 * of the first. It is {@link Pipe} without the input, and gives the same errors.
 *
 * C++: `mp_compose`.
 *
 * @typeParam Steps - A tuple of templates. Each but the first takes one argument.
 * @example
 * type Tables = Flow<[MapTemplate, ArrayTemplate]>;
 * type History = Apply<Tables, [string, Date]>; //=> Map<string, Date>[]
 */
export interface Flow<Steps extends readonly Template[]> extends Template {
  readonly accepts: Steps extends readonly [infer First extends Template, ...unknown[]] ?
    First['accepts']
  : Template<[unknown]>['accepts'];
  // `Identity` holds the first step's place, so that an error gives the right number for a step.
  readonly type: Steps extends (
    readonly [infer First extends Template, ...infer Later extends Template[]]
  ) ?
    InvariantIn<First, Pipe<ApplyUnchecked<First, Forwarded<this>>, [Identity, ...Later]>>
  : Pipe<this[0], Steps>;
}

/**
 * The template that gives its argument back. Pass it where a template is wanted and nothing should
 * change.
 *
 * C++: `type_identity`.
 *
 * @example
 * type Same = Apply<Identity, [Date]>; //=> Date
 */
export interface Identity extends Template<[value: unknown]> {
  readonly type: this[0];
}

/**
 * A template that always gives `T`, whatever its arguments are.
 *
 * C++: `mpl::always`.
 *
 * @typeParam T - The result.
 * @example
 * type Always = Apply<Constant<Date>, [string, number]>; //=> Date
 */
export interface Constant<T> extends Template<readonly unknown[]> {
  readonly type: T;
}

/**
 * Nests two templates into one, which gives `Outer<Inner<T>>`. The order is the reverse of
 * {@link Flow}'s. Prefer it in a generic function, where the compiler can work out a `Compose` and
 * cannot work out a `Flow`.
 *
 * @typeParam Outer - The template that is applied last.
 * @typeParam Inner - The template that is applied first.
 * @example
 * type Batches = Compose<PromiseTemplate, ArrayTemplate>;
 * type Dates = Apply<Batches, [Date]>; //=> Promise<Date[]>
 */
export interface Compose<
  Outer extends Template<[unknown]>,
  Inner extends Template<[unknown]>,
> extends Template<[value: unknown]> {
  readonly type: Apply<Outer, [Apply<Inner, [this[0]]>]>;
}
