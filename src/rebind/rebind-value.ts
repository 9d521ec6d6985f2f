import type { IsAny, IsUnion } from '../core/classification.js';
import type { CompileError, IsCompileError } from '../core/compile-error.js';
import type { Identical, IdenticalOnceKnown } from '../core/internal/identical.js';
import type { Reject } from '../core/internal/reject.js';
import type { WhenKnown } from '../core/internal/undecided.js';
import type { UseDefault } from '../defaults/use-default.js';
import type {
  BidirectionalRange,
  ForwardRange,
  InputRange,
  RandomAccessRange,
} from '../iterators/ranges.js';
import type { SameIterator } from '../iterators/internal/standard.js';
import type { ValueType } from '../iterators/value-type.js';
import type { ParamsOf, Template } from '../templates/internal/constraint.js';
import type { Instantiate } from '../templates/internal/slots.js';
import type { ExplodedOrError } from './explode.js';
import type { InBox, Rivals, Unanimous } from './internal/agreement.js';
import type { ArrayKey } from './internal/entries.js';
import type { ArgumentsOf, Exploded, ExplodedBy } from './internal/exploded.js';
import type { OptionalKeys, Reapply, Swapped } from './internal/reapply.js';

/**
 * The same kind of collection with another type of element. Unlike {@link Rebind}, it finds out for
 * itself which argument is the element. In a tuple it changes every position. The element of a map
 * is a `[key, value]` pair.
 *
 * @typeParam Range - An array, a tuple, a typed array, a built-in iterator, or an instance of a
 *   generic collection.
 * @typeParam Value - The new type of element.
 * @typeParam F - The template of that generic. Without it, the generic must be in
 *   {@link TemplateRegistry}.
 * @throws `not a range`, if the type has no elements to read.
 * @throws `the element of a map is a pair`, if `Range` is a map and `Value` is no pair.
 * @throws `a typed array cannot hold this element`, as for a string in a `Uint8Array`.
 * @throws `the element is not an argument of the template, nor a pair of them`, as for a `Pages<T>`
 *   whose element is `T[]`.
 * @throws The errors of {@link Explode}, if the generic of `Range` cannot be found. Two templates
 *   that fit are an error only if they give different results.
 * @example
 * type Labels = RebindValue<readonly [1, 2], string>;
 * //=> readonly [string, string]
 * type Ages = RebindValue<Map<1, 2>, [string, number]>;
 * //=> Map<string, number>
 */
export type RebindValue<Range, Value, F extends Template = never> =
  Range extends unknown ? SealedRebindValue<Range, Value, F>[WhenKnown<Range>] : never;

interface SealedRebindValue<in out Range, in out Value, in out F> {
  [undecided: string]: unknown;
  result: IsAny<Range> extends true ? any
  : Range extends readonly unknown[] ? OfArray<Range, Value, F>
  : Range extends ArrayBufferView & ArrayLike<infer Stored> ? OfTypedArray<Range, Stored, Value>
  : ExplodedOrError<Range, F> extends Exploded ? OfInstance<ExplodedOrError<Range, F>, Value>
  : OfRangeType<
      Range,
      ValueType<Range>,
      Value,
      IsCompileError<ValueType<Range>> extends true ? ValueType<Range>
      : OfIterator<Range, ValueType<Range>, Value, OfRivals<ExplodedOrError<Range, F, true>, Value>>
    >;
}

// Whatever `map` gives for a subtype that is not registered, it is an array.
type OfArray<Range, Value, F> =
  keyof Range extends ArrayKey ? EachPosition<Range, Value>
  : ExplodedOrError<Range, F> extends Exploded ? OfInstance<ExplodedOrError<Range, F>, Value>
  : Range extends unknown[] ? Value[]
  : readonly Value[];

type EachPosition<List, Value> = { [Index in keyof List]: Value };

type OfTypedArray<Range, Stored, Value> =
  [Value] extends [Stored] ? Range
  : CompileError<'a typed array cannot hold this element: use an array', [Range, Value]>;

type OfIterator<Range, Old, Value, Otherwise> =
  [SameIterator<Range, Value>] extends [never] ? OfOtherIterator<Range, Old, Value, Otherwise>
  : SameIterator<Range, Value>;

type OfOtherIterator<Range, Old, Value, Otherwise> =
  [Range, BuiltInIterator<Old>] extends [BuiltInIterator<Old>, Range] ? BuiltInIterator<Value>
  : Identical<Range, AsyncIterableIterator<Old>> extends true ? AsyncIterableIterator<Value>
  : Otherwise;

// Generic code works a result out from the constraint of `Range`, which is often a range type such
// as `InputRange<string>`. Each of those is a union, so `Range` is one of its members here.
type OfRangeType<Range, Old, Value, Otherwise> =
  Identical<Range, object & Iterable<Old>> extends true ? object & Iterable<Value>
  : Identical<Range, RandomAccessRange<Old>> extends true ? RandomAccessRange<Value>
  : true extends IsMemberOf<Range, BidirectionalRange<Old>> ? BidirectionalRange<Value>
  : true extends IsMemberOf<Range, ForwardRange<Old>> ? ForwardRange<Value>
  : true extends IsMemberOf<Range, InputRange<Old>> ? object & Iterator<Value, any, any>
  : Otherwise;

// Waiting for `T` keeps a known union from being unfolded where this is written.
type IsMemberOf<T, Union> =
  T extends unknown ?
    Union extends unknown ?
      Identical<T, Union>
    : never
  : never;

// `ArrayIterator` where the `lib` has it, and `IterableIterator` before that.
type BuiltInIterator<Value> = ReturnType<Value[]['values']>;

type OfInstance<Found, Value> =
  Found extends Exploded ?
    WithDefaultsFreed<Found> extends infer Old extends unknown[] ?
      WithElement<Found['template'], Old, MarkedElement<Found['template']>, Value>
    : never
  : Found;

type OfRivals<Found, Value> =
  Found extends Rivals<infer All> ? Unanimous<All, OfEachRival<All, Value>> : Found;

type OfEachRival<Found, Value> = Found extends unknown ? InBox<OfInstance<Found, Value>> : never;

// Applying the template to marks shows which arguments its element is made of.
type MarkedElement<F extends Template> = ValueType<
  Instantiate<
    F,
    [Mark<'0'>, Mark<'1'>, Mark<'2'>, Mark<'3'>, Mark<'4'>, Mark<'5'>, Mark<'6'>, Mark<'7'>]
  >
>;

interface Mark<Index> {
  readonly argument: Index;
}

type WithElement<F extends Template, Old extends unknown[], Marked, Value> =
  [Marked] extends [CompileError] ? Marked
  : IsMark<Marked> extends true ? Reapply<F, Swapped<Old, MarkedIndex<Marked>, Value>>
  : [Marked] extends [readonly [infer Key, infer Mapped]] ?
    IsMark<Key> | IsMark<Mapped> | (Key extends Mapped ? false : true) extends true ?
      WithEntry<F, Old, MarkedIndex<Key>, MarkedIndex<Mapped>, Value>
    : NoPlainElement<F>
  : NoPlainElement<F>;

type WithEntry<F extends Template, Old extends unknown[], KeyAt, MappedAt, Entry> =
  [Entry] extends [readonly [unknown, unknown]] ?
    Reapply<F, Swapped<Swapped<Old, KeyAt, Entry[0]>, MappedAt, Entry[1]>>
  : Reject<Entry, 'the element of a map is a pair: pass a [key, value] tuple'>;

type IsMark<T> = IsUnion<T> extends true ? false : Identical<T, Mark<MarkedIndex<T>>>;

type MarkedIndex<T> = T['argument' & keyof T];

type NoPlainElement<F> =
  F extends unknown ?
    CompileError<
      'the element is not an argument of the template, nor a pair of them: use Rebind',
      F
    >
  : never;

// An argument that equals its default, such as an allocator of the element, must follow the element.
type WithDefaultsFreed<Found extends Exploded> = EachFreed<
  Found['args'],
  Found['template'],
  OptionalKeys<ParamsOf<Found['template']>>
>;

type EachFreed<Old extends unknown[], F extends Template, Optional> = {
  [Index in keyof Old]: Index extends Optional ?
    IsDefault<Old, F, Index> extends true ?
      UseDefault
    : Old[Index]
  : Old[Index];
};

// Reading the arguments back also tells apart those that no member of the type uses.
type IsDefault<Old extends unknown[], F extends Template, Index> = IdenticalOnceKnown<
  Old,
  ArgumentsOf<ExplodedBy<Instantiate<F, Swapped<Old, Index, UseDefault>>, F>>,
  Old
>;
