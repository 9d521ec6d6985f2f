import type { IsCompileError } from '../core/compile-error.js';
import type { Declared } from './internal/declared.js';
import type { IteratorByShape } from './internal/protocols.js';

/**
 * The iterator that a range gives, or the range itself if it is one. An array-like, which gives
 * none, gets a plain `Iterator`. C++: `iterator_t`.
 *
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
