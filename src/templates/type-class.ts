import type { Template } from './template.js';

/**
 * The base of an interface that describes operations on a template, such as `Functor<F>`. With it,
 * `F` is inferred from an instance of any interface that extends that one. An instance writes
 * nothing for it.
 *
 * @example
 * interface Pointed<F extends Template<[unknown]>> extends TypeClass<F> { of<T>(value: T): Apply<F, [T]> }
 * const sets: Pointed<SetTemplate> = { of: (value) => new Set([value]) };
 */
export interface TypeClass<in out F extends Template> {
  /** Never present. It is invariant, because the parameters of a method are compared loosely. */
  readonly '~metakind/template'?: (template: F) => F;
}
