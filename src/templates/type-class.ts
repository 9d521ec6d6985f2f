import type { Template } from './template.js';

/**
 * The base of an interface that lists operations on a template, such as `Functor<F>` with its
 * `map`. Such an interface is called a type class. With this base, the compiler infers `F` from an
 * value that is declared with that interface, and checks its methods strictly. The value needs no
 * extra member.
 *
 * A class that only `implements` the interface does not carry `F`, and a result that depends on `F`
 * is then `unknown`. Write `interface Remote extends TypeClass<PromiseTemplate> {}` beside such a
 * class `Remote`.
 *
 * @typeParam F - The template that the operations work on.
 * @example
 * interface Pointed<F extends Template<[unknown]>> extends TypeClass<F> {
 *   of<T>(value: T): Apply<F, [T]>;
 * }
 * const sets: Pointed<SetTemplate> = { of: (value) => new Set([value]) };
 */
export interface TypeClass<in out F extends Template> {
  /** Never present. It is invariant, because the parameters of a method are compared loosely. */
  readonly '~metakind/template'?: (template: F) => F;
}
