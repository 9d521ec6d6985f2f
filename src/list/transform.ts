import type { InstantiateOne } from '../templates/internal/slots.js';
import type { Template } from '../templates/template.js';
import type { MaxLength, TooLong } from './internal/shape.js';

/**
 * `F` applied to each element. It keeps `readonly`, labels, and optional and rest elements.
 * C++: `mp_transform`.
 *
 * @example
 * type Pending = List.Transform<[string, Date], PromiseTemplate>; //=> [Promise<string>, Promise<Date>]
 */
export type Transform<L extends readonly unknown[], F extends Template<[Required<L>[number]]>> =
  L extends unknown ?
    L extends Record<MaxLength, unknown> ?
      TooLong
    : Each<L, F>
  : never;

// Where `L` is known to be a list, the compiler re-checks every index as it instantiates it.
type Each<L, F extends Template> =
  L extends unknown ? { [Index in keyof L]: InstantiateOne<F, L[Index]> } : never;
