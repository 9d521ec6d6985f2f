import type { CompileError } from '../core/compile-error.js';
import type { Present } from '../core/internal/present.js';
import type { UntilKnown } from '../core/internal/undecided.js';
import type { Template } from '../templates/internal/constraint.js';
import type { InstantiateOne } from '../templates/internal/slots.js';
import type { Values } from './internal/values.js';

// A bare mapped type: only that can be indexed in generic code, and inferred backwards.
/**
 * Applies a template to the type of each member. `readonly` and `?` are kept. A generic function
 * can infer `T` from an argument of this type.
 *
 * @typeParam T - An object type. The members of a tuple or an array are its elements.
 * @typeParam F - A template of one argument. It never gets the `undefined` that `?` adds.
 * @example
 * interface User { name: string; age?: number }
 * type Loading = Members.Transform<User, PromiseTemplate>;
 * type Name = Loading['name']; //=> Promise<string>
 */
export type Transform<T extends object, F extends Template<[Values<T>]>> = {
  [Key in keyof T]: [Key] extends [keyof CompileError] ?
    UntilKnown<Key, T[Key], InstantiateOne<F, Present<T, Key>>>
  : InstantiateOne<F, Present<T, Key>>;
};
