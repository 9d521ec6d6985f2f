import type { SlotOrAny } from './internal/slots.js';
import type { Args, Template } from './template.js';

/**
 * The template for `T[]`. It takes one argument.
 *
 * @example
 * type Applied = Apply<ArrayTemplate, [Date]>; //=> Date[]
 */
export interface ArrayTemplate extends Template<[value: unknown]> {
  readonly type: this[0][];
}

/**
 * The template for `readonly T[]`. It takes one argument.
 *
 * @example
 * type Applied = Apply<ReadonlyArrayTemplate, [Date]>; //=> readonly Date[]
 */
export interface ReadonlyArrayTemplate extends Template<[value: unknown]> {
  readonly type: readonly this[0][];
}

/**
 * The template that makes a tuple of its arguments. It takes up to 8.
 *
 * @example
 * type Applied = Apply<TupleTemplate, [string, Date]>; //=> [string, Date]
 */
export interface TupleTemplate extends Template<readonly unknown[]> {
  readonly type: [...Args<this>];
}

/**
 * The template that makes a read-only tuple of its arguments. It takes up to 8.
 *
 * @example
 * type Applied = Apply<ReadonlyTupleTemplate, [string, Date]>;
 * //=> readonly [string, Date]
 */
export interface ReadonlyTupleTemplate extends Template<readonly unknown[]> {
  readonly type: readonly [...Args<this>];
}

/**
 * The template for `ArrayLike<T>`. It takes one argument.
 *
 * @example
 * type Applied = Apply<ArrayLikeTemplate, [Date]>; //=> ArrayLike<Date>
 */
export interface ArrayLikeTemplate extends Template<[value: unknown]> {
  readonly type: ArrayLike<this[0]>;
}

/**
 * The template for `Set<T>`. It takes one argument.
 *
 * @example
 * type Applied = Apply<SetTemplate, [Date]>; //=> Set<Date>
 */
export interface SetTemplate extends Template<[value: unknown]> {
  readonly type: Set<this[0]>;
}

/**
 * The template for `ReadonlySet<T>`. It takes one argument.
 *
 * @example
 * type Applied = Apply<ReadonlySetTemplate, [Date]>; //=> ReadonlySet<Date>
 */
export interface ReadonlySetTemplate extends Template<[value: unknown]> {
  readonly type: ReadonlySet<this[0]>;
}

/**
 * The template for `Map<Key, Value>`. It takes two arguments.
 *
 * @example
 * type Applied = Apply<MapTemplate, [string, number]>;
 * //=> Map<string, number>
 */
export interface MapTemplate extends Template<[key: unknown, value: unknown]> {
  readonly type: Map<this[0], this[1]>;
}

/**
 * The template for `ReadonlyMap<Key, Value>`. It takes two arguments.
 *
 * @example
 * type Applied = Apply<ReadonlyMapTemplate, [string, number]>;
 * //=> ReadonlyMap<string, number>
 */
export interface ReadonlyMapTemplate extends Template<[key: unknown, value: unknown]> {
  readonly type: ReadonlyMap<this[0], this[1]>;
}

/**
 * The template for `WeakMap<Key, Value>`. It takes two arguments. The key must be a type that can
 * be held weakly, such as an object.
 *
 * @example
 * type Applied = Apply<WeakMapTemplate, [Date, number]>;
 * //=> WeakMap<Date, number>
 */
export interface WeakMapTemplate extends Template<[key: WeakKey, value: unknown]> {
  readonly type: WeakMap<this[0], this[1]>;
}

/**
 * The template for `WeakSet<T>`. It takes one argument, which must be a type that can be held
 * weakly, such as an object.
 *
 * @example
 * type Applied = Apply<WeakSetTemplate, [Date]>; //=> WeakSet<Date>
 */
export interface WeakSetTemplate extends Template<[value: WeakKey]> {
  readonly type: WeakSet<this[0]>;
}

/**
 * The template for `Promise<T>`. It takes one argument.
 *
 * @example
 * type Applied = Apply<PromiseTemplate, [Date]>; //=> Promise<Date>
 */
export interface PromiseTemplate extends Template<[value: unknown]> {
  readonly type: Promise<this[0]>;
}

/**
 * The template for `PromiseLike<T>`. It takes one argument.
 *
 * @example
 * type Applied = Apply<PromiseLikeTemplate, [Date]>; //=> PromiseLike<Date>
 */
export interface PromiseLikeTemplate extends Template<[value: unknown]> {
  readonly type: PromiseLike<this[0]>;
}

/**
 * The template for `Record<Key, Value>`. It takes two arguments. The library cannot recognise a
 * `Record` by itself, so pass this template to `Rebind` or `ArgsOf` as their last argument.
 *
 * @example
 * type Applied = Apply<RecordTemplate, [string, number]>;
 * //=> Record<string, number>
 */
export interface RecordTemplate extends Template<[key: PropertyKey, value: unknown]> {
  readonly type: Record<SlotOrAny<this, 0>, this[1]>;
}
