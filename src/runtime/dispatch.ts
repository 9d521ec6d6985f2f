import type { Category, InputRange, ValueType } from '../index.js';
import { reaches, strongestFirst } from './category.js';
import { assertRange, describe, fail, isArrayLike, isIterable, isIterator } from './protocols.js';
import type { Inspected } from './protocols.js';
import { viewOf } from './view-of.js';

/**
 * Picks the best way to read a range. You give a handler for each category that you can make use
 * of. It calls the one for the strongest category that the range has, and returns its result.
 *
 * C++: tag dispatch.
 *
 * @typeParam Range - The type of `range`.
 * @typeParam Input - What the `input` handler returns.
 * @typeParam Forward - What the `forward` handler returns.
 * @typeParam Bidirectional - What the `bidirectional` handler returns.
 * @typeParam RandomAccess - What the `random-access` handler returns.
 * @typeParam Contiguous - What the `contiguous` handler returns.
 * @param range - An iterable, an iterator or an array-like.
 * @param handlers - A function for each category. Only `input` is required. Each gets the range
 * itself, or a view of it if the range lacks an operation that the handler may use.
 * @throws {TypeError} If `range` is not an iterable, an iterator or an array-like.
 * @throws {TypeError} If `input` is missing, or a handler is not a function.
 * @example
 * const size = dispatch(new Set([1, 2]), {
 *   'random-access': (items) => items.length,
 *   input: (items) => [...items].length,
 * });
 */
export function dispatch<
  Range extends InputRange | string,
  Input,
  Forward = never,
  Bidirectional = never,
  RandomAccess = never,
  Contiguous = never,
>(
  range: Range,
  handlers: {
    input: (items: Iterable<ValueType<Range>>) => Input;
    forward?: ((items: Iterable<ValueType<Range>>) => Forward) | undefined;
    bidirectional?:
      | ((
          items: Iterable<ValueType<Range>> & { reversed(): Iterable<ValueType<Range>> },
        ) => Bidirectional)
      | undefined;
    'random-access'?: ((items: ArrayLike<ValueType<Range>>) => RandomAccess) | undefined;
    contiguous?: ((items: ArrayLike<ValueType<Range>> & ArrayBufferView) => Contiguous) | undefined;
  },
): Input | Forward | Bidirectional | RandomAccess | Contiguous {
  assertRange(range, 'dispatch');
  const table: Inspected = Object(handlers);
  assertHandlers(table);
  const chosen = strongestFirst.find((name) => table[name] && reaches(range, name)) ?? 'input';
  return table[chosen](viewFor(chosen, range));
}

function assertHandlers(handlers: Inspected): void {
  for (const name of strongestFirst) {
    const handler: unknown = handlers[name];
    if (typeof handler === 'function' || (handler === undefined && name !== 'input')) continue;
    fail('dispatch', `the ${name} handler to be a function`, describe(handler));
  }
}

function viewFor(handler: Category, range: unknown): unknown {
  if (handler === 'contiguous' || handler === 'random-access') return range;
  // An array-like that is also an iterator would give a forward handler one pass only.
  const lacksOperation = (handler === 'bidirectional' || isIterator(range)) && isArrayLike(range);
  return lacksOperation || !isIterable(range) ? viewOf(range) : range;
}
