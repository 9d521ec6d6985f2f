import type { Declared } from './internal/declared.js';
import type { AsyncIteratorKey, Combined, IteratorByShape } from './internal/protocols.js';
import type { Yielded } from './internal/steps.js';

/**
 * The element of a range: an iterable, an async iterable, a bare iterator, an array-like or a
 * registered type. The synchronous element wins if there are both. C++: `value_type`.
 *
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
 * What `for await` yields for a range.
 *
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
