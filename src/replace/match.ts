import type { CompileError, IsCompileError } from '../core/compile-error.js';
import type { Uninferred } from '../core/internal/inference.js';
import type { Reject } from '../core/internal/reject.js';
import type { WhenKnown } from '../core/internal/undecided.js';
import type { Captures } from './internal/captures.js';
import type { WithArguments, Leak, LeakError, Placeholder, Uses } from './internal/placeholders.js';

/**
 * One case of a {@link Match}: a pattern, and the result for a type that fits it.
 *
 * C++: one partial specialisation.
 *
 * @typeParam Pattern - The type to compare with. The placeholders {@link _1} to {@link _4} in it
 *   capture parts of the matched type.
 * @typeParam Result - The result. It may use the placeholders of `Pattern`.
 * @example
 * type Element = Match<Set<Date>, [Case<Set<_1>, _1>]>; //=> Date
 */
export interface Case<Pattern = unknown, Result = unknown> {
  readonly pattern: Pattern;
  readonly result: Result;
}

/**
 * Picks a result by the shape of a type, as a `switch` does for a value. It gives the result of the
 * first case whose pattern `T` is assignable to. Each member of a union is matched by itself.
 *
 * A placeholder that occurs twice in a pattern must capture the same type in both places.
 *
 * C++: partial specialisation.
 *
 * @typeParam T - The type to match.
 * @typeParam Cases - A tuple of {@link Case} types, in the order in which to try them.
 * @throws `no case fits the type`. End with `Case<unknown, …>` to catch the rest.
 * @throws `the cases have no fixed length`, if `Cases` is an array.
 * @throws `the result has a placeholder that the pattern lacks`.
 * @throws `a placeholder is where it cannot be substituted`, as inside an unregistered class or a
 *   generic method.
 * @example
 * type Inside<T> = Match<T, [
 *   Case<Promise<_1>, _1>,
 *   Case<Map<_1, _2>, [_1, _2]>,
 *   Case<_1, _1>,
 * ]>;
 * type Both = Inside<Promise<Date> | Map<1, 2>>; //=> Date | [1, 2]
 */
export type Match<T, Cases extends readonly Case[]> =
  T extends unknown ? (Sealed<T, Cases> & Assumed<T, Cases>)[WhenKnown<T>] : never;

interface Sealed<in out T, in out Cases> {
  result: IsCompileError<T> extends true ? T : FirstCase<T, Cases>;
}

// What generic code reads until `T` is known: the result of any case.
interface Assumed<in out T, in out Cases extends readonly Case[]> {
  [undecided: string]: NoInfer<T> extends unknown ? never : Uninferred<Unfilled<Cases[number]>>;
}

// Nothing is known yet of a result that waits for a captured part.
type Unfilled<Each extends Case> =
  Each extends unknown ?
    Uses<Each['result'], Placeholder> extends false ?
      Each['result']
    : unknown
  : never;

type FirstCase<T, Cases> =
  Cases extends readonly [infer First extends Case, ...infer Later] ?
    Fault<First['pattern'], First['result']> extends false ?
      Captures<T, First['pattern']> extends infer Found extends unknown[] ?
        WithArguments<First['result'], Found>
      : FirstCase<T, Later>
    : Fault<First['pattern'], First['result']>
  : Cases extends readonly [] ?
    CompileError<'no case fits the type: add one, or end with Case<unknown, …>', T>
  : Reject<Cases, 'the cases have no fixed length: pass a tuple of cases'>;

type Fault<Pattern, Result> =
  unknown extends Leak<Pattern> ? LeakError<Pattern>
  : unknown extends Leak<Result> ? LeakError<Result>
  : Uses<Result, Placeholder> extends false ? false
  : [Uncaptured<Placeholder, Pattern, Result>] extends [never] ? false
  : CompileError<
      'the result has a placeholder that the pattern lacks: put it in the pattern',
      Uncaptured<Placeholder, Pattern, Result>
    >;

type Uncaptured<Each, Pattern, Result> =
  Each extends unknown ?
    [Uses<Result, Each>, Uses<Pattern, Each>] extends [true, false] ?
      Each
    : never
  : never;
