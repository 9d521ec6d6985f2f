import type { Declared } from './internal/declared.js';
import type { AsyncIteratorKey, Combined, IteratorByShape } from './internal/protocols.js';
import type { Yielded } from './internal/steps.js';

/**
 * The type of the elements of a range. The value that comes with `done: true` is no element. If a
 * range can be read both synchronously and asynchronously, this is the synchronous element. A union
 * of ranges gives a union of elements.
 *
 * C++: `value_type`.
 *
 * @typeParam Range - A range: an iterable, an async iterable, an iterator, an array-like or a
 *   registered type.
 * @throws `not a range`, if the type is none of those.
 * @throws `not an iterator`, if the range gives something that has no proper `next` method.
 * @example
 * type Entry = ValueType<Map<string, Date>>; //=> [string, Date]
 * type Yield = ValueType<Generator<number, 'done'>>; //=> number
 */
export type ValueType<Range> =
  // Distributing first lets generic code work the element out from the constraint of `Range`.
  Range extends unknown ?
    Declared<Range> extends 'nothing' ? Yielded<IteratorByShape<Range>>
    : Declared<Range> extends { value: infer Value } ? Value
    : Declared<Range> extends { iterator: infer Cursor } ? Yielded<Cursor>
    : Yielded<IteratorByShape<Range>>
  : never;

/**
 * The type that a `for await` loop gives for a range. For a synchronous range of promises, that is
 * what the promises resolve to.
 *
 * @typeParam Range - A range: an iterable, an async iterable, an iterator, an array-like or a
 *   registered type.
 * @throws `not a range`, if the type is none of those.
 * @example
 * type Settled = AsyncValueType<Promise<number>[]>; //=> number
 */
export type AsyncValueType<Range> =
  Range extends unknown ?
    Awaited<
      Declared<Range> extends { value: unknown } ? ValueType<Range>
      : Range extends Record<AsyncIteratorKey, () => infer Cursor> ?
        Yielded<
          (() => Cursor) extends Range[AsyncIteratorKey] ? Cursor
          : Combined<Range, Range[AsyncIteratorKey]>
        >
      : ValueType<Range>
    >
  : never;
