import type { Proof } from '../constraints/internal/proof.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { Template } from '../templates/internal/constraint.js';
import type { Cut } from './internal/cut.js';
import type { FirstWhere, NotFound } from './internal/first.js';

/**
 * The elements before the first one that does not satisfy `P`.
 *
 * @example
 * type Words = List.TakeWhile<['git', 'log', 5, 'x'], ConvertibleTo<string>>; //=> ['git', 'log']
 */
export type TakeWhile<L extends readonly unknown[], P extends Template<[L[number]]>> =
  CutAtFailure<L, P, 'take'> extends unknown ?
    Bounded<CutAtFailure<L, P, 'take'>, (L[number] & Proof<P>)[]>
  : never;

/**
 * The elements from the first one that does not satisfy `P`.
 *
 * @example
 * type Others = List.DropWhile<['git', 'log', 5, 'x'], ConvertibleTo<string>>; //=> [5, 'x']
 */
export type DropWhile<L extends readonly unknown[], P extends Template<[L[number]]>> =
  CutAtFailure<L, P, 'drop'> extends unknown ? Bounded<CutAtFailure<L, P, 'drop'>, L[number][]>
  : never;

type CutAtFailure<L extends readonly unknown[], P extends Template, Side extends 'take' | 'drop'> =
  L extends unknown ?
    FirstWhere<L, P, false> extends `${infer Index extends number}` ? Cut<L, Index, Side>
    : FirstWhere<L, P, false> extends NotFound ? Cut<L, L['length'], Side>
    : FirstWhere<L, P, false>
  : never;
