import type { IsAny } from '../core/classification.js';
import type { CompileError } from '../core/compile-error.js';
import type { IsFixed, Plain } from '../core/internal/plain.js';
import type { Present } from '../core/internal/present.js';
import type { OnceDecided } from '../core/internal/undecided.js';
import type { Template } from '../templates/internal/constraint.js';
import type { InstantiateOne } from '../templates/internal/slots.js';
import type { MaxLength, TooLong } from './internal/shape.js';

/**
 * Applies a template to each element, as `map` does for an array. It keeps `readonly`, labels, and
 * optional and rest elements.
 *
 * C++: `mp_transform`.
 *
 * @typeParam L - The list: a tuple or an array type.
 * @typeParam F - A template of one argument. It never gets the `undefined` that `?` adds.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Pending = List.Transform<[string, Date], PromiseTemplate>;
 * //=> [Promise<string>, Promise<Date>]
 */
export type Transform<L extends readonly unknown[], F extends Template<[Required<L>[number]]>> =
  L extends unknown ?
    IsAny<L> extends true ? Each<any[], F>
    : L extends CompileError ? OnceDecided<L, L>
    : L extends Record<MaxLength, unknown> ? OnceDecided<L, TooLong>
    : IsFixed<L> extends true ? Each<Plain<L>, F>
    : EachPresent<Plain<L>, F>
  : never;

// Where `L` is known to be a list, the compiler re-checks every index as it instantiates it.
type Each<L, F extends Template> =
  L extends unknown ? { [Index in keyof L]: InstantiateOne<F, L[Index]> } : never;

type EachPresent<L, F extends Template> =
  L extends unknown ? { [Index in keyof L]: InstantiateOne<F, Present<L, Index>> } : never;
