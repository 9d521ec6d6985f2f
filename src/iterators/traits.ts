import type { ErrorsIn, IsCompileError } from '../core/compile-error.js';
import type { IteratorCategory } from './iterator-category.js';
import type { Declared } from './internal/declared.js';
import type { AsyncCursor } from './internal/protocols.js';
import type { Returned, Sent } from './internal/steps.js';
import type { IteratorType } from './iterator-type.js';
import type { ValueType } from './value-type.js';

/**
 * All the traits of a range: `value`, `return`, `next`, `iterator`, `category` and `async`.
 * C++: `iterator_traits`.
 *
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
