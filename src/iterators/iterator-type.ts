import type { IsCompileError } from '../core/compile-error.js';
import type { Declared } from './internal/declared.js';
import type { IteratorByShape } from './internal/protocols.js';

/**
 * The type of the iterator that a range gives. If the range is an iterator already, it is the range
 * itself. An array-like has no iterator of its own, and gets a plain `Iterator`.
 *
 * C++: `iterator_t`.
 *
 * @typeParam Range - A range: an iterable, an async iterable, an iterator, an array-like or a
 *   registered type.
 * @throws `not a range`, if the type is none of those.
 * @example
 * type Own = IteratorType<Generator<1, 2, 3>>; //=> Generator<1, 2, 3>
 */
export type IteratorType<Range> =
  Range extends unknown ?
    Declared<Range> extends { iterator: infer Registered } ? Registered
    : Declared<Range> extends { value: infer Value } ?
      IsCompileError<IteratorByShape<Range>> extends false ? IteratorByShape<Range>
      : Declared<Range> extends { async: true } ? AsyncIterator<Value, undefined, unknown>
      : Iterator<Value, undefined, unknown>
    : IteratorByShape<Range>
  : never;
