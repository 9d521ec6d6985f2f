import type { ErrorsIn, IsCompileError } from '../core/compile-error.js';
import type { Reject } from '../core/internal/reject.js';
import type { OnceDecided } from '../core/internal/undecided.js';
import type { InvariantIn, Unmeasured } from '../core/internal/variance.js';
import type { Apply, ApplyUnchecked, TryApply } from './apply.js';
import type { Forwarded } from './internal/slots.js';
import type { Template } from './template.js';

/**
 * `T` passed through each template, left to right. A step that rejects its input gives an error,
 * and an error skips the remaining steps. C++: `mp_compose`.
 *
 * @example
 * type Later = Pipe<string, [ArrayTemplate, PromiseTemplate]>; //=> Promise<string[]>
 */
export type Pipe<T, Steps extends readonly Template[]> =
  // A later step may turn the variance of an earlier one round.
  [Unmeasured<Steps>, Unmeasured<T>, Piped<T, Steps>] extends [unknown, unknown, unknown] ?
    Piped<T, Steps>
  : never;

// No `infer … extends Template`: the compiler measures variance with unconstrained stand-ins, which
// would stop there.
type Piped<T, Steps> =
  Steps extends readonly [] ? T
  : IsCompileError<T> extends true ? OnceDecided<IsCompileError<T>, ErrorsIn<T>>
  : Steps extends readonly [infer Step, ...infer Rest] ? Piped<TryApply<Step, [T]>, Rest>
  : Reject<Steps, 'the steps have no fixed length: pass a tuple of templates'>;

/**
 * The templates as one, left to right. It takes the parameters of the first. C++: `mp_compose`.
 *
 * @example
 * type Tables = Flow<[MapTemplate, ArrayTemplate]>;
 * type History = Apply<Tables, [string, Date]>; //=> Map<string, Date>[]
 */
export interface Flow<Steps extends readonly Template[]> extends Template {
  readonly accepts: Steps extends readonly [infer First extends Template, ...unknown[]] ?
    First['accepts']
  : Template<[unknown]>['accepts'];
  readonly type: Steps extends (
    readonly [infer First extends Template, ...infer Rest extends readonly Template[]]
  ) ?
    InvariantIn<First, Pipe<ApplyUnchecked<First, Forwarded<this>>, Rest>>
  : Pipe<this[0], Steps>;
}

/**
 * The template that gives its argument back. C++: `type_identity`.
 *
 * @example
 * type Same = Apply<Identity, [Date]>; //=> Date
 */
export interface Identity extends Template<[value: unknown]> {
  readonly type: this[0];
}

/**
 * The template that gives `T` for any arguments, or for none.
 *
 * @example
 * type Always = Apply<Constant<Date>, [string, number]>; //=> Date
 */
export interface Constant<T> extends Template<readonly unknown[]> {
  readonly type: T;
}

/**
 * `Outer<Inner<T>>` as a template. Unlike a `Flow`, generic code sees through it.
 *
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
