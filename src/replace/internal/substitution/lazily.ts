import type { CompileError } from '../../../core/compile-error.js';
import type { Identical } from '../../../core/internal/identical.js';
import type * as Containers from '../../../templates/containers.js';
import type { IterableTemplate } from '../../../templates/iteration.js';
import type { Anatomy } from '../anatomy.js';
import type { RegisteredMatches } from '../../../rebind/internal/lookup.js';
import type { Match } from '../../../rebind/internal/match.js';
import type { Substitute } from './substitute.js';
import type { Target } from '../target.js';

/** An array of the elements of `T`, substituted only when they are needed. */
export type LazyArray<T, Targets extends Target, With extends unknown[]> =
  T extends unknown[] ? Substitute<T[number], Targets, With>[]
  : T extends readonly unknown[] ? readonly Substitute<T[number], Targets, With>[]
  : never;

/**
 * A container whose arguments are substituted only when they are needed. The compiler waits like
 * that only where a generic's name is written out in an alias, so each one needs a line here.
 */
export type Lazily<T, Targets extends Target, With extends unknown[]> =
  Anatomy<T> extends 'array' ? LazyTuple<T, Targets, With>
  : RegisteredMatches<T> extends Match<infer F, infer Arguments extends unknown[]> ?
    LazyInstance<T, F, Arguments[0], Arguments[1], Targets, With>
  : TooDeep<T>;

type LazyInstance<T, F, A, B, Targets extends Target, With extends unknown[]> =
  Identical<F, Containers.MapTemplate> extends true ?
    Map<Substitute<A, Targets, With>, Substitute<B, Targets, With>>
  : Identical<F, Containers.ReadonlyMapTemplate> extends true ?
    ReadonlyMap<Substitute<A, Targets, With>, Substitute<B, Targets, With>>
  : Identical<F, Containers.SetTemplate> extends true ? Set<Substitute<A, Targets, With>>
  : Identical<F, Containers.ReadonlySetTemplate> extends true ?
    ReadonlySet<Substitute<A, Targets, With>>
  : Identical<F, Containers.PromiseTemplate> extends true ? Promise<Substitute<A, Targets, With>>
  : Identical<F, Containers.PromiseLikeTemplate> extends true ?
    PromiseLike<Substitute<A, Targets, With>>
  : Identical<F, IterableTemplate> extends true ? Iterable<Substitute<A, Targets, With>>
  : TooDeep<T>;

type LazyTuple<T, Targets extends Target, With extends unknown[]> =
  T extends [infer A] ? [Substitute<A, Targets, With>]
  : T extends [infer A, infer B] ? [Substitute<A, Targets, With>, Substitute<B, Targets, With>]
  : T extends [infer A, infer B, infer C] ?
    [Substitute<A, Targets, With>, Substitute<B, Targets, With>, Substitute<C, Targets, With>]
  : TooDeep<T>;

type TooDeep<T> =
  T extends unknown ?
    CompileError<
      'this type contains itself, or nests generics over 8 deep: put an object type in between',
      T
    >
  : never;
