import type { Behaviour } from './internal/behaviour.js';
import type { Accepts } from './internal/constraint.js';
import type { Unapplied } from './internal/pending.js';

/**
 * The base of every template. A template stands for a generic type without its arguments, so that
 * the generic itself can be passed around. Other libraries call this a higher-kinded type, or HKT.
 *
 * To define one, extend `Template` and give the result as the member `type`. There `this[0]` to
 * `this[7]` are the arguments. To take one, write `F extends Template<[unknown]>`. A bare
 * `Template` admits every template.
 *
 * C++: `template <…> class`.
 *
 * @typeParam Params - A tuple with one element for each parameter: the type that its argument must
 *   be assignable to.
 * @example
 * interface Box<T> { value: T }
 * interface BoxTemplate extends Template<[unknown]> { type: Box<this[0]> }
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
 * All the arguments of a template, as a tuple. Write `Args<this>` in a template that takes any
 * number of arguments.
 *
 * @typeParam Self - Always `this`.
 * @example
 * interface Listener extends Template<unknown[]> {
 *   type: (...args: Args<this>) => void;
 * }
 * type OnMove = Apply<Listener, [x: number, y: number]>;
 * //=> (x: number, y: number) => void
 */
export type Args<Self extends Template> = Self[-1];
