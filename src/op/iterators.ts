import type { RangeByCategory } from '../iterators/range-of.js';
import type { ForwardRange, InputRange } from '../iterators/ranges.js';
import type * as Values from '../iterators/value-type.js';
import type * as Deep from '../iterators/deep-value-type.js';
import type * as Keys from '../iterators/keys.js';
import type * as Cursors from '../iterators/iterator-type.js';
import type * as Categories from '../iterators/iterator-category.js';
import type * as Traits from '../iterators/traits.js';
import type * as Outputs from '../iterators/outputs.js';
import type { Category } from '../iterators/category.js';
import type { Template } from '../templates/template.js';

/** {@link Values.ValueType}, waiting for its subject. */
export interface ValueType extends Template<[unknown]> {
  readonly type: Values.ValueType<this[0]>;
}

/** {@link Values.AsyncValueType}, waiting for its subject. */
export interface AsyncValueType extends Template<[unknown]> {
  readonly type: Values.AsyncValueType<this[0]>;
}

/** {@link Deep.DeepValueType}, waiting for its subject. */
export interface DeepValueType extends Template<[unknown]> {
  readonly type: Deep.DeepValueType<this[0]>;
}

/** {@link Keys.KeyType}, waiting for its subject. */
export interface KeyType extends Template<[unknown]> {
  readonly type: Keys.KeyType<this[0]>;
}

/** {@link Keys.MappedType}, waiting for its subject. */
export interface MappedType extends Template<[unknown]> {
  readonly type: Keys.MappedType<this[0]>;
}

/** {@link Cursors.IteratorType}, waiting for its subject. */
export interface IteratorType extends Template<[unknown]> {
  readonly type: Cursors.IteratorType<this[0]>;
}

/** {@link Categories.IteratorCategory}, waiting for its subject. */
export interface IteratorCategory extends Template<[unknown]> {
  readonly type: Categories.IteratorCategory<this[0]>;
}

/** {@link Categories.HasCategory}, waiting for its subject. */
export interface HasCategory<Least extends Category> extends Template<[unknown]> {
  readonly proves: Ranges[Least];
  readonly type: Categories.HasCategory<this[0], Least>;
}

/** {@link Traits.IteratorTraits}, waiting for its subject. */
export interface IteratorTraits extends Template<[unknown]> {
  readonly type: Traits.IteratorTraits<this[0]>;
}

/** {@link Outputs.OutputValueType}, waiting for its subject. */
export interface OutputValueType extends Template<[unknown]> {
  readonly type: Outputs.OutputValueType<this[0]>;
}

// Unlike `RangeOf`, `HasCategory` also holds for a string, and for an asynchronous range.
interface Ranges extends Omit<RangeByCategory<unknown>, 'input' | 'forward'> {
  input: InputRange | string | AsyncIterable<unknown> | AsyncIterator<unknown, any, any>;
  forward: ForwardRange | string;
}
