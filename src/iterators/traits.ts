import type { ErrorsIn, IsCompileError } from '../core/compile-error.js';
import type { IteratorCategory } from './iterator-category.js';
import type { Declared } from './internal/declared.js';
import type { AsyncCursor } from './internal/protocols.js';
import type { Returned, Sent } from './internal/steps.js';
import type { IteratorType } from './iterator-type.js';
import type { ValueType } from './value-type.js';

/**
 * All the facts about a range, in one object type. `value` is its element, `iterator` its iterator,
 * and `category` its {@link Category}. `return` is the value that comes with `done: true`, and
 * `next` is what the method `next` takes. `async` tells whether it can only be read asynchronously.
 *
 * C++: `iterator_traits`.
 *
 * @typeParam Range - A range: an iterable, an async iterable, an iterator, an array-like or a
 *   registered type.
 * @throws `not a range`, if the type is none of those.
 * @example
 * type Traits = IteratorTraits<AsyncGenerator<string, number, void>>;
 * type Result = Traits['return']; //=> number
 * type Async = Traits['async']; //=> true
 */
export type IteratorTraits<Range> =
  Range extends unknown ?
    IsCompileError<IteratorType<Range>> extends false ?
      {
        value: ValueType<Range>;
        return: Trait<Range, 'return', Returned<IteratorType<Range>>>;
        next: Trait<Range, 'next', Sent<IteratorType<Range>>>;
        iterator: IteratorType<Range>;
        category: IteratorCategory<Range>;
        async: IsAsync<Range>;
      }
    : ErrorsIn<IteratorType<Range>>
  : never;

/** Whether one range can only be read asynchronously. */
export type IsAsync<Range> = Trait<Range, 'async', GivesPromises<IteratorType<Range>>>;

// A `next` that returns `any` is assignable to both kinds.
type GivesPromises<Cursor> =
  [Cursor] extends [{ next(): { value: unknown } }] ? false
  : Cursor extends AsyncCursor ? true
  : false;

type Trait<Range, Name extends string, Derived> =
  Declared<Range> extends Record<Name, infer Registered> ? Registered : Derived;
