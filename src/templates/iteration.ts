import type { Default } from '../defaults/use-default.js';
import type { SlotOrAny } from './internal/slots.js';
import type { Template } from './template.js';

type IteratorParams = [value: unknown, result?: unknown, next?: unknown];

// These defaults differ between versions of the `lib`, so they are read from it.
export type IteratorNext = Iterator<0> extends Iterator<0, any, infer Next> ? Next : never;
type GeneratorNext = Generator<0> extends Generator<0, any, infer Next> ? Next : never;

/**
 * The template for `Iterable<T>`. It takes one argument.
 *
 * @example
 * type Applied = Apply<IterableTemplate, [Date]>; //=> Iterable<Date>
 */
export interface IterableTemplate extends Template<[value: unknown]> {
  readonly type: Iterable<this[0]>;
}

/**
 * The template for `AsyncIterable<T>`. It takes one argument.
 *
 * @example
 * type Applied = Apply<AsyncIterableTemplate, [Date]>;
 * //=> AsyncIterable<Date>
 */
export interface AsyncIterableTemplate extends Template<[value: unknown]> {
  readonly type: AsyncIterable<this[0]>;
}

/**
 * The template for `IterableIterator<T>`. It takes one argument.
 *
 * @example
 * type Applied = Apply<IterableIteratorTemplate, [Date]>;
 * //=> IterableIterator<Date>
 */
export interface IterableIteratorTemplate extends Template<[value: unknown]> {
  readonly type: IterableIterator<this[0]>;
}

/**
 * The template for `Iterator<T, Return, Next>`. It takes up to three arguments. The last two have
 * the same defaults as in your version of TypeScript.
 *
 * @example
 * type Applied = Apply<IteratorTemplate, [Date, void, string]>;
 * //=> Iterator<Date, void, string>
 */
export interface IteratorTemplate extends Template<IteratorParams> {
  readonly type: Iterator<
    this[0],
    Default<SlotOrAny<this, 1>, any>,
    Default<SlotOrAny<this, 2>, IteratorNext>
  >;
}

/**
 * The template for `Generator<T, Return, Next>`. It takes up to three arguments. The last two have
 * the same defaults as in your version of TypeScript.
 *
 * @example
 * type Applied = Apply<GeneratorTemplate, [Date, void, string]>;
 * //=> Generator<Date, void, string>
 */
export interface GeneratorTemplate extends Template<IteratorParams> {
  readonly type: Generator<
    this[0],
    Default<SlotOrAny<this, 1>, any>,
    Default<SlotOrAny<this, 2>, GeneratorNext>
  >;
}

/**
 * The template for `AsyncGenerator<T, Return, Next>`. It takes up to three arguments. The last two
 * have the same defaults as in your version of TypeScript.
 *
 * @example
 * type Applied = Apply<AsyncGeneratorTemplate, [Date, void, string]>;
 * //=> AsyncGenerator<Date, void, string>
 */
export interface AsyncGeneratorTemplate extends Template<IteratorParams> {
  readonly type: AsyncGenerator<
    this[0],
    Default<SlotOrAny<this, 1>, any>,
    Default<SlotOrAny<this, 2>, GeneratorNext>
  >;
}
