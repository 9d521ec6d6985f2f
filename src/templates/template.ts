import type { Behaviour } from './internal/behaviour.js';
import type { Accepts } from './internal/constraint.js';
import type { Unapplied } from './internal/pending.js';

/**
 * The base of a template, and the constraint for a template-template parameter. `Params` bounds the
 * arguments, which the body reads as `this[0]` to `this[7]`. Bare `Template` admits every template.
 * C++: `template <…> class`.
 *
 * @example
 * interface Box<T> { value: T }
 * interface BoxTemplate extends Template<[value: unknown]> { type: Box<this[0]> }
 * type Boxed = Apply<BoxTemplate, [Date]>; //=> Box<Date>
 */
export interface Template<in Params extends readonly unknown[] = never> extends Unapplied {
  /** Carries `Params`, so that a template fits wherever it accepts all that is asked of it. */
  readonly accepts: Accepts<Params>;
  /** The body. */
  readonly type: unknown;
  /** Never present. It makes the compiler compare two templates by what they give. */
  readonly '~metakind/behaviour'?: () => Behaviour<this>;
}

/**
 * All the arguments of a template, as a tuple. Write `Args<this>` in its body.
 *
 * @example
 * interface Listener extends Template<unknown[]> { type: (...args: Args<this>) => void }
 * type OnMove = Apply<Listener, [x: number, y: number]>; //=> (x: number, y: number) => void
 */
export type Args<Self extends Template> = Self[-1];
