import type { IsNever } from '../core/classification.js';
import type { CompileError } from '../core/compile-error.js';
import type { Plain } from '../core/internal/plain.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { Template } from '../templates/internal/constraint.js';
import type { Concatenated } from './concat.js';
import type { Results } from './internal/results.js';
import type { Indexed, Indices, IsWalkable, NotWalkable, TooLong } from './internal/shape.js';

/**
 * Applies a template that gives a list to each element, and joins those lists into one.
 *
 * @typeParam L - The list: a tuple without optional or rest elements.
 * @typeParam F - A template that gives a list for one element.
 * @throws `the template must give a list`.
 * @throws `the list has no fixed length`, for an array, or a tuple with an optional or rest
 *   element.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Doubled = List.FlatMap<[1, 2], Lambda<[_1, _1]>>; //=> [1, 1, 2, 2]
 */
export type FlatMap<L extends readonly unknown[], F extends Template<[L[number]]>> =
  FlatMapped<L, F> extends unknown ? Bounded<FlatMapped<L, F>, unknown[]> : never;

/**
 * Every way to take one element from each of several lists. The element from the last list changes
 * fastest.
 *
 * C++: `mp_product`.
 *
 * @typeParam Lists - A tuple of up to 100 tuples, none with optional or rest elements.
 * @throws `the list has no fixed length`, for an array, or a tuple with an optional or rest
 *   element.
 * @throws `the list has more than 9000 elements`, if the result would.
 * @example
 * type Cells = List.Product<[['a', 'b'], [1, 2]]>;
 * //=> [['a', 1], ['a', 2], ['b', 1], ['b', 2]]
 */
export type Product<Lists extends readonly (readonly unknown[])[]> =
  Multiplied<Lists> extends unknown ? Bounded<Multiplied<Lists>, Lists[number][number][][]> : never;

type FlatMapped<L extends readonly unknown[], F extends Template> =
  L extends unknown ? Spread<Results<L, F>> : never;

type Spread<Lists extends Indexed> =
  Lists extends CompileError ? Lists
  : [NoLists<Lists, Indices<Lists>>] extends [never] ?
    Concatenated<Extract<Lists, (readonly unknown[])[]>>
  : NoLists<Lists, Indices<Lists>>;

type NoLists<Lists extends Indexed, Index extends string> =
  Index extends unknown ?
    [IsNever<Lists[Index]>, Lists[Index]] extends [false, readonly unknown[]] ?
      never
    : CompileError<
        'the template must give a list: put its result in brackets, or use List.Transform',
        Lists[Index]
      >
  : never;

type Multiplied<Lists extends readonly unknown[]> =
  Lists extends unknown ?
    IsWalkable<Lists, '100'> extends true ?
      Rows<Plain<Lists>, [[]]>
    : NotWalkable<Lists, '100'>
  : never;

type Rows<Lists, SoFar> =
  SoFar extends CompileError ? SoFar
  : Lists extends readonly [infer Next extends readonly unknown[], ...infer Later] ?
    Rows<Later, Extended<SoFar, Next>>
  : SoFar;

// The length is tried on stand-ins first, so that too many rows are never built.
type Extended<SoFar, Next extends readonly unknown[]> =
  Next extends unknown ?
    IsWalkable<Next> extends false ? NotWalkable<Next>
    : Spread<{ [Row in keyof SoFar]: Next }> extends CompileError ? TooLong
    : Spread<{ [Row in keyof SoFar]: EachAppended<SoFar[Row], Plain<Next>> }>
  : never;

type EachAppended<Row, Next> = {
  [Index in keyof Next]: Row extends unknown[] ? [...Row, Next[Index]] : never;
};
