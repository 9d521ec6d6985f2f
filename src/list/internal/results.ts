import type { ErrorsIn } from '../../core/compile-error.js';
import type { Plain } from '../../core/internal/plain.js';
import type { InvariantIn } from '../../core/internal/variance.js';
import type { Template } from '../../templates/internal/constraint.js';
import type { InstantiateOne } from '../../templates/internal/slots.js';
import type { Indexed, Indices, IsWalkable, MaxLength, NotWalkable } from './shape.js';

/** `F` applied to each element of a walkable list, or else the first thing that is wrong. */
export type Results<
  L extends readonly unknown[],
  F extends Template,
  Limit extends string = MaxLength,
> =
  IsWalkable<L, Limit> extends true ? InvariantIn<F, Sound<Each<Plain<L>, F>, Indices<L>>>
  : NotWalkable<L, Limit>;

type Each<L, F extends Template> = { -readonly [Index in keyof L]: InstantiateOne<F, L[Index]> };

type Sound<L extends Indexed, Keys extends string> =
  [ErrorsAt<L, Keys>] extends [never] ? L : ErrorsAt<L, Keys>;

// One by one: in `L[number]`, an `any` or an `unknown` would swallow the errors.
type ErrorsAt<L extends Indexed, Index extends string> =
  Index extends unknown ? ErrorsIn<L[Index]> : never;
