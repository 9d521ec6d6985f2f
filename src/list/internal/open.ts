import type { Passes } from '../../constraints/internal/holds.js';
import type { IsAny } from '../../core/classification.js';
import type { ErrorsIn, IsCompileError } from '../../core/compile-error.js';
import type { MaxLength, TooLong } from './shape.js';
import type { Behind, Declared, Front, Split } from './split.js';

/**
 * What a predicate is asked about: the elements, without the `undefined` of an optional one. The first
 * half lets generic code pass on a predicate for `L[number]`.
 */
export type Elements<L extends readonly unknown[]> = L[number] & Required<L>[number];

/** For a list that is not walkable: its `Ends`, `'any'`, or the reason why it has none. */
export type Opened<L extends readonly unknown[]> =
  IsAny<L> extends true ? 'any'
  : IsCompileError<L> extends true ? ErrorsIn<L>
  : MaxLength extends keyof L ? TooLong
  : Split<L>;

/** The optional and rest elements for which `P` gives `Wanted`. */
export type MiddleWhere<Middle extends readonly unknown[], P, Wanted, Kept extends unknown[] = []> =
  '0' extends keyof Middle ?
    MiddleWhere<
      Behind<Middle>,
      P,
      Wanted,
      Passes<Declared<Front<Middle>>, P> extends Wanted ? [...Kept, ...Front<Middle>] : Kept
    >
  : Middle extends readonly [] ? Kept
  : Passes<Middle[number], P> extends Wanted ? [...Kept, ...Middle]
  : Kept;
