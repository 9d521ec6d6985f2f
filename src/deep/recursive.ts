import type { IsUnion } from '../core/classification.js';
import type { Changed } from './internal/part.js';

/**
 * Not for direct use. It names the result for a type that holds itself with no object in between,
 * such as `JsonValue`. Without a name, the compiler would print `any` where the result recurs.
 *
 * @typeParam T - The type that holds itself.
 * @typeParam Change - Which of the `Deep` types, or `Json`, is applied to it.
 * @example
 * type Words = string | Words[];
 * const words: Deep.Recursive<Words, 'readonly'> = ['a', ['b']];
 */
export type Recursive<T, Change> =
  // Only a union keeps the name of its alias. A subtype makes one of any result, and adds no value.
  Changed<T, Change> | (IsUnion<T> extends true ? never : Changed<T, Change> & object);
