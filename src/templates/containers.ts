import type { SlotOrAny } from './internal/slots.js';
import type { Args, Template } from './template.js';

/**
 * `T[]` as a template.
 *
 * @example
 * type Applied = Apply<ArrayTemplate, [Date]>; //=> Date[]
 */
export interface ArrayTemplate extends Template<[value: unknown]> {
  readonly type: this[0][];
}

/**
 * `readonly T[]` as a template.
 *
 * @example
 * type Applied = Apply<ReadonlyArrayTemplate, [Date]>; //=> readonly Date[]
 */
export interface ReadonlyArrayTemplate extends Template<[value: unknown]> {
  readonly type: readonly this[0][];
}

/**
 * `[...Elements]` as a template.
 *
 * @example
 * type Applied = Apply<TupleTemplate, [string, Date]>; //=> [string, Date]
 */
export interface TupleTemplate extends Template<readonly unknown[]> {
  readonly type: [...Args<this>];
}

/**
 * `readonly [...Elements]` as a template.
 *
 * @example
 * type Applied = Apply<ReadonlyTupleTemplate, [string, Date]>; //=> readonly [string, Date]
 */
export interface ReadonlyTupleTemplate extends Template<readonly unknown[]> {
  readonly type: readonly [...Args<this>];
}

/**
 * `ArrayLike<T>` as a template.
 *
 * @example
 * type Applied = Apply<ArrayLikeTemplate, [Date]>; //=> ArrayLike<Date>
 */
export interface ArrayLikeTemplate extends Template<[value: unknown]> {
  readonly type: ArrayLike<this[0]>;
}

/**
 * `Set<T>` as a template.
 *
 * @example
 * type Applied = Apply<SetTemplate, [Date]>; //=> Set<Date>
 */
export interface SetTemplate extends Template<[value: unknown]> {
  readonly type: Set<this[0]>;
}

/**
 * `ReadonlySet<T>` as a template.
 *
 * @example
 * type Applied = Apply<ReadonlySetTemplate, [Date]>; //=> ReadonlySet<Date>
 */
export interface ReadonlySetTemplate extends Template<[value: unknown]> {
  readonly type: ReadonlySet<this[0]>;
}

/**
 * `Map<Key, Value>` as a template.
 *
 * @example
 * type Applied = Apply<MapTemplate, [string, number]>; //=> Map<string, number>
 */
export interface MapTemplate extends Template<[key: unknown, value: unknown]> {
  readonly type: Map<this[0], this[1]>;
}

/**
 * `ReadonlyMap<Key, Value>` as a template.
 *
 * @example
 * type Applied = Apply<ReadonlyMapTemplate, [string, number]>; //=> ReadonlyMap<string, number>
 */
export interface ReadonlyMapTemplate extends Template<[key: unknown, value: unknown]> {
  readonly type: ReadonlyMap<this[0], this[1]>;
}

/**
 * `WeakMap<Key, Value>` as a template.
 *
 * @example
 * type Applied = Apply<WeakMapTemplate, [Date, number]>; //=> WeakMap<Date, number>
 */
export interface WeakMapTemplate extends Template<[key: WeakKey, value: unknown]> {
  readonly type: WeakMap<this[0], this[1]>;
}

/**
 * `WeakSet<T>` as a template.
 *
 * @example
 * type Applied = Apply<WeakSetTemplate, [Date]>; //=> WeakSet<Date>
 */
export interface WeakSetTemplate extends Template<[value: WeakKey]> {
  readonly type: WeakSet<this[0]>;
}

/**
 * `Promise<T>` as a template.
 *
 * @example
 * type Applied = Apply<PromiseTemplate, [Date]>; //=> Promise<Date>
 */
export interface PromiseTemplate extends Template<[value: unknown]> {
  readonly type: Promise<this[0]>;
}

/**
 * `PromiseLike<T>` as a template.
 *
 * @example
 * type Applied = Apply<PromiseLikeTemplate, [Date]>; //=> PromiseLike<Date>
 */
export interface PromiseLikeTemplate extends Template<[value: unknown]> {
  readonly type: PromiseLike<this[0]>;
}

/**
 * `Record<Key, Value>` as a template. It is not registered: pass it as `F`.
 *
 * @example
 * type Applied = Apply<RecordTemplate, [string, number]>; //=> Record<string, number>
 */
export interface RecordTemplate extends Template<[key: PropertyKey, value: unknown]> {
  readonly type: Record<SlotOrAny<this, 0>, this[1]>;
}
