import type { Proof } from '../constraints/internal/proof.js';
import type * as List from '../list/index.js';
import type { Identical } from '../core/internal/identical.js';
import type { UseDefault } from '../defaults/use-default.js';
import type { Elements } from '../list/internal/open.js';
import type { Printable } from '../list/join.js';
import type { Less } from '../templates/less.js';
import type { ListFor, Misfit } from './internal/fitting.js';
import type { Template } from '../templates/template.js';
import type { Template as Fitting } from '../templates/internal/constraint.js';

/** {@link List.Size}, waiting for its subject. */
export interface Size extends Template<[readonly unknown[]]> {
  readonly type: List.Size<this[0]>;
}

/** {@link List.First}, waiting for its subject. */
export interface First extends Template<[readonly unknown[]]> {
  readonly type: List.First<this[0]>;
}

/** {@link List.Last}, waiting for its subject. */
export interface Last extends Template<[readonly unknown[]]> {
  readonly type: List.Last<this[0]>;
}

/** {@link List.Reverse}, waiting for its subject. */
export interface Reverse extends Template<[readonly unknown[]]> {
  readonly type: List.Reverse<this[0]>;
}

/** {@link List.Flatten}, waiting for its subject. */
export interface Flatten extends Template<[readonly unknown[]]> {
  readonly type: List.Flatten<this[0]>;
}

/** {@link List.Unique}, waiting for its subject. */
export interface Unique extends Template<[readonly unknown[]]> {
  readonly type: List.Unique<this[0]>;
}

/** {@link List.Concat}, waiting for its subject. */
export interface Concat extends Template<[readonly (readonly unknown[])[]]> {
  readonly type: List.Concat<this[0]>;
}

/** {@link List.Product}, waiting for its subject. */
export interface Product extends Template<[readonly (readonly unknown[])[]]> {
  readonly type: List.Product<this[0]>;
}

/** {@link List.At}, waiting for its subject. */
export interface At<Index extends number> extends Template<[readonly unknown[]]> {
  readonly type: List.At<this[0], Index>;
}

/** {@link List.Take}, waiting for its subject. */
export interface Take<N extends number> extends Template<[readonly unknown[]]> {
  readonly type: List.Take<this[0], N>;
}

/** {@link List.Drop}, waiting for its subject. */
export interface Drop<N extends number> extends Template<[readonly unknown[]]> {
  readonly type: List.Drop<this[0], N>;
}

/** {@link List.Slice}, waiting for its subject. */
export interface Slice<
  From extends number,
  To extends number | UseDefault = UseDefault,
> extends Template<[readonly unknown[]]> {
  readonly type: List.Slice<this[0], From, To>;
}

/** {@link List.SetAt}, waiting for its subject. */
export interface SetAt<Index extends number, T> extends Template<[readonly unknown[]]> {
  readonly type: List.SetAt<this[0], Index, T>;
}

/** {@link List.InsertAt}, waiting for its subject. */
export interface InsertAt<Index extends number, T> extends Template<[readonly unknown[]]> {
  readonly type: List.InsertAt<this[0], Index, T>;
}

/** {@link List.RemoveAt}, waiting for its subject. */
export interface RemoveAt<Index extends number> extends Template<[readonly unknown[]]> {
  readonly type: List.RemoveAt<this[0], Index>;
}

/** {@link List.Contains}, waiting for its subject. */
export interface Contains<T> extends Template<[readonly unknown[]]> {
  readonly proves: readonly unknown[];
  readonly type: List.Contains<this[0], T>;
}

/** {@link List.IndexOf}, waiting for its subject. */
export interface IndexOf<T> extends Template<[readonly unknown[]]> {
  readonly type: List.IndexOf<this[0], T>;
}

/** {@link List.Zip}, waiting for its subject. */
export interface Zip<Other extends readonly unknown[]> extends Template<[readonly unknown[]]> {
  readonly type: List.Zip<this[0], Other>;
}

/** {@link List.Difference}, waiting for its subject. */
export interface Difference<Other extends readonly unknown[]> extends Template<
  [readonly unknown[]]
> {
  readonly type: List.Difference<this[0], Other>;
}

/** {@link List.Intersection}, waiting for its subject. */
export interface Intersection<Other extends readonly unknown[]> extends Template<
  [readonly unknown[]]
> {
  readonly type: List.Intersection<this[0], Other>;
}

/** {@link List.Join}, waiting for its subject. */
export interface Join<Separator extends string> extends Template<
  [readonly (Printable | undefined)[]]
> {
  readonly type: List.Join<this[0], Separator>;
}

/** {@link List.Repeat}, waiting for its subject. */
export interface Repeat<N extends number> extends Template<[unknown]> {
  readonly type: List.Repeat<this[0], N>;
}

/** {@link List.Iota}, waiting for its subject. */
export interface Iota extends Template<[number]> {
  readonly type: List.Iota<this[0]>;
}

/** {@link List.Filter}, waiting for its subject. */
export interface Filter<P extends Fitting<[never]>> extends Template<[ListFor<P>]> {
  readonly type: P extends Fitting<[Elements<this[0]>]> ? List.Filter<this[0], P>
  : Misfit<P, [Elements<this[0]>]>;
}

/** {@link List.Partition}, waiting for its subject. */
export interface Partition<P extends Fitting<[never]>> extends Template<[ListFor<P>]> {
  readonly type: P extends Fitting<[Elements<this[0]>]> ? List.Partition<this[0], P>
  : Misfit<P, [Elements<this[0]>]>;
}

/** {@link List.Count}, waiting for its subject. */
export interface Count<P extends Fitting<[never]>> extends Template<[ListFor<P>]> {
  readonly type: P extends Fitting<[Elements<this[0]>]> ? List.Count<this[0], P>
  : Misfit<P, [Elements<this[0]>]>;
}

/** {@link List.All}, waiting for its subject. */
export interface All<P extends Fitting<[never]>> extends Template<[ListFor<P>]> {
  readonly proves: readonly Proof<P>[];
  readonly type: P extends Fitting<[Elements<this[0]>]> ? List.All<this[0], P>
  : Misfit<P, [Elements<this[0]>]>;
}

/** {@link List.Any}, waiting for its subject. */
export interface Any<P extends Fitting<[never]>> extends Template<[ListFor<P>]> {
  readonly proves: readonly unknown[];
  readonly type: P extends Fitting<[Elements<this[0]>]> ? List.Any<this[0], P>
  : Misfit<P, [Elements<this[0]>]>;
}

/** {@link List.FindIndex}, waiting for its subject. */
export interface FindIndex<P extends Fitting<[never]>> extends Template<[ListFor<P>]> {
  readonly type: P extends Fitting<[this[0][number]]> ? List.FindIndex<this[0], P>
  : Misfit<P, [this[0][number]]>;
}

/** {@link List.TakeWhile}, waiting for its subject. */
export interface TakeWhile<P extends Fitting<[never]>> extends Template<[ListFor<P>]> {
  readonly type: P extends Fitting<[this[0][number]]> ? List.TakeWhile<this[0], P>
  : Misfit<P, [this[0][number]]>;
}

/** {@link List.DropWhile}, waiting for its subject. */
export interface DropWhile<P extends Fitting<[never]>> extends Template<[ListFor<P>]> {
  readonly type: P extends Fitting<[this[0][number]]> ? List.DropWhile<this[0], P>
  : Misfit<P, [this[0][number]]>;
}

/** {@link List.Find}, waiting for its subject. */
export interface Find<P extends Fitting<[never]>, Fallback = UseDefault> extends Template<
  [ListFor<P>]
> {
  readonly type: P extends Fitting<[this[0][number]]> ?
    Identical<Fallback, UseDefault> extends true ?
      List.Find<this[0], P>
    : List.Find<this[0], P, Fallback>
  : Misfit<P, [this[0][number]]>;
}

/** {@link List.Transform}, waiting for its subject. */
export interface Transform<F extends Fitting<[never]>> extends Template<[ListFor<F>]> {
  readonly type: F extends Fitting<[Required<this[0]>[number]]> ? List.Transform<this[0], F>
  : Misfit<F, [Required<this[0]>[number]]>;
}

/** {@link List.FlatMap}, waiting for its subject. */
export interface FlatMap<F extends Fitting<[never]>> extends Template<[ListFor<F>]> {
  readonly type: F extends Fitting<[this[0][number]]> ? List.FlatMap<this[0], F>
  : Misfit<F, [this[0][number]]>;
}

/** {@link List.UniqueBy}, waiting for its subject. */
export interface UniqueBy<F extends Fitting<[never]>> extends Template<[ListFor<F>]> {
  readonly type: F extends Fitting<[this[0][number]]> ? List.UniqueBy<this[0], F>
  : Misfit<F, [this[0][number]]>;
}

/** {@link List.GroupBy}, waiting for its subject. */
export interface GroupBy<F extends Fitting<[never]>> extends Template<[ListFor<F>]> {
  readonly type: F extends Fitting<[this[0][number]]> ? List.GroupBy<this[0], F>
  : Misfit<F, [this[0][number]]>;
}

/** {@link List.SortBy}, waiting for its subject. */
export interface SortBy<
  F extends Fitting<[never]>,
  Order extends Fitting<[never, never]> = Less,
> extends Template<[ListFor<F>]> {
  readonly type: F extends Fitting<[this[0][number]]> ? List.SortBy<this[0], F, Order>
  : Misfit<F, [this[0][number]]>;
}

/** {@link List.Sort}, waiting for its subject. */
export interface Sort<Order extends Fitting<[never, never]>> extends Template<[ListFor<Order>]> {
  readonly type: Order extends Fitting<[this[0][number], this[0][number]]> ?
    List.Sort<this[0], Order>
  : Misfit<Order, [this[0][number], this[0][number]]>;
}

/** {@link List.Fold}, waiting for its subject. */
export interface Fold<Initial, F extends Fitting<[Initial, never]>> extends Template<
  [readonly unknown[]]
> {
  readonly type: F extends Fitting<[Initial, this[0][number]]> ? List.Fold<this[0], Initial, F>
  : Misfit<F, [Initial, this[0][number]]>;
}

/** {@link List.ZipWith}, waiting for its subject. */
export interface ZipWith<
  Other extends readonly unknown[],
  F extends Fitting<[never, Other[number]]>,
> extends Template<[ListFor<F>]> {
  readonly type: F extends Fitting<[this[0][number], Other[number]]> ?
    List.ZipWith<this[0], Other, F>
  : Misfit<F, [this[0][number], Other[number]]>;
}
