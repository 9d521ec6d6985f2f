import type { ErrorsIn, IsCompileError } from '../core/compile-error.js';
import type { Category } from './category.js';
import type { Declared } from './internal/declared.js';
import type { IndexKeys, NotAnIterator, Sized, SyncIterable, Text } from './internal/protocols.js';
import type { IteratorType } from './iterator-type.js';
import type { ValueType } from './value-type.js';

/**
 * The strongest {@link Category} that the type of a range guarantees. It is read from the members
 * of the type, unless the type is registered.
 *
 * C++: `iterator_category`.
 *
 * @typeParam Range - A range: an iterable, an async iterable, an iterator, an array-like or a
 *   registered type.
 * @throws `not a range`, if the type is none of those.
 * @example
 * type Indexed = IteratorCategory<number[]>; //=> 'random-access'
 * type OnePass = IteratorCategory<Generator<number>>; //=> 'input'
 */
export type IteratorCategory<Range> =
  Range extends unknown ?
    Declared<Range> extends { category: infer Registered } ? Registered
    : IsCompileError<IteratorType<Range>> extends true ? ErrorsIn<IteratorType<Range>>
    : CategoryByShape<Range>
  : never;

/**
 * Tells whether a type is a range of a given {@link Category}, or of a stronger one. A union passes
 * only if each of its members does.
 *
 * @typeParam Range - The type to test.
 * @typeParam Least - The weakest category that passes.
 * @example
 * type Reusable = HasCategory<Uint8Array, 'forward'>; //=> true
 */
export type HasCategory<Range, Least extends Category> =
  [IteratorCategory<Range>] extends [AtLeast[Least]] ? true : false;

interface AtLeast {
  contiguous: 'contiguous';
  'random-access': 'random-access' | AtLeast['contiguous'];
  bidirectional: 'bidirectional' | AtLeast['random-access'];
  forward: 'forward' | AtLeast['bidirectional'];
  input: Category;
}

type CategoryByShape<Range> =
  // Indexing a string gives code units, and iterating it gives code points.
  Range extends Text ? 'forward'
  : IsIndexed<Range> extends true ?
    Range extends ArrayBufferView ?
      'contiguous'
    : 'random-access'
  : Range extends SyncIterable & NotAnIterator ?
    Range extends { reversed(): Iterable<ValueType<Range>> } ? 'bidirectional'
    : // `Pick` leaves out the `length` that every function has.
    Pick<Range, keyof Range & ('size' | 'length')> extends Sized ? 'forward'
    : 'input'
  : 'input';

// An iterable with a few numbered members may have more elements than those.
type IsIndexed<Range> =
  [IndexKeys<Range>] extends [never] ? false
  : number extends IndexKeys<Range> ? true
  : Range extends SyncIterable ? false
  : true;
