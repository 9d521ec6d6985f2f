import type { CompileError } from '../core/compile-error.js';
import type { Present } from '../core/internal/present.js';
import type { UntilKnown } from '../core/internal/undecided.js';
import type { Template } from '../templates/internal/constraint.js';
import type { InstantiateOne } from '../templates/internal/slots.js';
import type { Values } from './internal/values.js';

// A bare mapped type: only that can be indexed in generic code, and inferred backwards.
/**
 * `T` with `F` applied to each member. Modifiers stay. A generic function can infer `T` from it.
 *
 * @example
 * type Loading = Members.Transform<{ name: string; age?: number }, PromiseTemplate>;
 * type Name = Loading['name']; //=> Promise<string>
 */
export type Transform<T extends object, F extends Template<[Values<T>]>> = {
  [Key in keyof T]: [Key] extends [keyof CompileError] ?
    UntilKnown<Key, T[Key], InstantiateOne<F, Present<T, Key>>>
  : InstantiateOne<F, Present<T, Key>>;
};
