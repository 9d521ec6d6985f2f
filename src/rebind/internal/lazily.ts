import type { IsTuple } from '../../core/classification.js';
import type { CompileError } from '../../core/compile-error.js';
import type { Identical } from '../../core/internal/identical.js';
import type { Not } from '../../core/logic.js';
import type * as Containers from '../../templates/containers.js';
import type { RegisteredMatches } from './lookup.js';
import type { Match } from './match.js';
import type { Substitute } from './substitute.js';
import type { Target } from './target.js';

export type IsPlainArray<T> = T extends readonly unknown[] ? Not<IsTuple<T>> : false;

/**
 * A container whose arguments are substituted only when they are needed. The compiler waits like that
 * only where a generic's name is written out in an alias, so each one needs a line here.
 */
export type Lazily<T, Targets extends Target, With extends unknown[]> =
  [T] extends [readonly unknown[]] ? LazyElements<T, Targets, With>
  : RegisteredMatches<T> extends Match<infer F, [infer First, infer Second]> ?
    Identical<F, Containers.MapTemplate> extends true ?
      Map<Substitute<First, Targets, With>, Substitute<Second, Targets, With>>
    : Identical<F, Containers.ReadonlyMapTemplate> extends true ?
      ReadonlyMap<Substitute<First, Targets, With>, Substitute<Second, Targets, With>>
    : TooDeep<T>
  : RegisteredMatches<T> extends Match<infer F, [infer Only]> ?
    Identical<F, Containers.SetTemplate> extends true ? Set<Substitute<Only, Targets, With>>
    : Identical<F, Containers.ReadonlySetTemplate> extends true ?
      ReadonlySet<Substitute<Only, Targets, With>>
    : Identical<F, Containers.PromiseTemplate> extends true ?
      Promise<Substitute<Only, Targets, With>>
    : TooDeep<T>
  : TooDeep<T>;

type LazyElements<T extends readonly unknown[], Targets extends Target, With extends unknown[]> =
  IsPlainArray<T> extends true ?
    T extends unknown[] ?
      Substitute<T[number], Targets, With>[]
    : readonly Substitute<T[number], Targets, With>[]
  : T extends [infer A] ? [Substitute<A, Targets, With>]
  : T extends [infer A, infer B] ? [Substitute<A, Targets, With>, Substitute<B, Targets, With>]
  : T extends [infer A, infer B, infer C] ?
    [Substitute<A, Targets, With>, Substitute<B, Targets, With>, Substitute<C, Targets, With>]
  : TooDeep<T>;

type TooDeep<T> =
  [T] extends [unknown] ?
    CompileError<
      'this type contains itself, or nests generics over 8 deep: put an object type in between',
      T
    >
  : never;
