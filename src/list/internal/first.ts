import type { Holds } from '../../constraints/internal/holds.js';
import type { Digit, Increment } from '../../core/internal/decimal.js';
import type { IsSameOnceKnown } from '../../core/internal/sameness.js';
import type { InvariantIn } from '../../core/internal/variance.js';
import type { Template } from '../../templates/internal/constraint.js';
import type { Progress, Scan, Visitor } from './scan.js';
import type { Indexed, Indices, IsWalkable, NotWalkable } from './shape.js';

/** A search gives this, an index as a string, or an error. */
export type NotFound = 'not found';

/** Searches for the first element for which `P` gives `Wanted`. */
export type FirstWhere<L extends readonly unknown[], P extends Template, Wanted> =
  L extends unknown ? InvariantIn<P, Search<L, LookWhere<L, Indices<L>, P, Wanted>>> : never;

/** `FirstWhere` with `SameAs`, at half the cost. */
export type FirstSame<L extends readonly unknown[], T> =
  L extends unknown ? Search<L, LookFor<L, Indices<L>, T>> : never;

type Search<L extends readonly unknown[], Look extends Visitor> =
  IsWalkable<L> extends true ? Scan<Indices<L>, Look, NotFound> : NotWalkable<L>;

interface LookWhere<L extends Indexed, Keys, P extends Template, Wanted> extends Visitor {
  readonly type: Lowest<HitsWhere<L, InBlock<this[1], Keys>, P, Wanted>, `${this[1]}0`>;
}

type HitsWhere<L extends Indexed, Index extends string, P extends Template, Wanted> =
  Index extends unknown ?
    Holds<P, L[Index]> extends Wanted ?
      Index
    : never
  : never;

interface LookFor<L extends Indexed, Keys, T> extends Visitor {
  readonly type: Lowest<HitsSame<L, InBlock<this[1], Keys>, T>, `${this[1]}0`>;
}

type HitsSame<L extends Indexed, Index extends string, T> =
  Index extends unknown ?
    IsSameOnceKnown<L[Index], T> extends true ?
      Index
    : never
  : never;

type InBlock<Prefix extends string, Keys> =
  `${Prefix}9` extends Keys ? `${Prefix}${Digit}` : Extract<`${Prefix}${Digit}`, Keys>;

type Lowest<Hits, From> =
  [Hits] extends [never] ? Progress<NotFound, false> : Progress<FirstFrom<Hits, From>, true>;

type FirstFrom<Hits, Index> = Index extends Hits ? Index : FirstFrom<Hits, Increment<Index>>;
