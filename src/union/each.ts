import type { Holds } from '../constraints/internal/holds.js';
import type { Proof } from '../constraints/internal/proof.js';
import type { IsAny } from '../core/classification.js';
import type { CompileError, ErrorsIn, IsCompileError } from '../core/compile-error.js';
import type { Bounded, OnceDecided, WhenKnown } from '../core/internal/undecided.js';
import type { InvariantIn } from '../core/internal/variance.js';
import type { Not } from '../core/logic.js';
import type { Template } from '../templates/internal/constraint.js';
import type { InstantiateOne } from '../templates/internal/slots.js';

/**
 * Applies a template to each member of a union by itself, and gives the union of the results.
 *
 * @typeParam U - The union.
 * @typeParam F - A template of one argument.
 * @example
 * type Lists = Union.Transform<string | number, ArrayTemplate>;
 * //=> string[] | number[]
 */
export type Transform<U, F extends Template<[U]>> =
  U extends CompileError ?
    IsAny<U> extends true ?
      never
    : OnceDecided<U, U>
  : InstantiateOne<F, U>;

/**
 * Keeps the members of a union for which a predicate holds.
 *
 * @typeParam U - The union.
 * @typeParam P - A predicate: a template that gives `true` or `false` for one member.
 * @example
 * type Tuples = Union.Filter<[1] | 1[] | null, Op.IsTuple>; //=> [1]
 */
export type Filter<U, P extends Template<[U]>> =
  U extends unknown ?
    true extends InvariantIn<P, Holds<P, U>> | IsCompileError<U> ?
      U & Proved<P>[WhenKnown<U>]
    : never
  : never;

// What generic code knows of a member that passed. `UntilKnown` would be worked out for each member.
type Proved<P> = { [undecided: string]: Proof<P> } & { result: unknown };

/**
 * Tells whether a predicate holds for at least one member of a union. It gives `false` for `never`,
 * which has no members.
 *
 * @typeParam U - The union.
 * @typeParam P - A predicate: a template that gives `true` or `false` for one member.
 * @example
 * type MayBeText = Union.Any<'a' | 1, ConvertibleTo<string>>; //=> true
 */
export type Any<U, P extends Template<[U]>> =
  Exists<U, P, true> extends unknown ? Bounded<Exists<U, P, true>, boolean> : never;

/**
 * Tells whether a predicate holds for every member of a union. It gives `true` for `never`, which
 * has no members.
 *
 * @typeParam U - The union.
 * @typeParam P - A predicate: a template that gives `true` or `false` for one member.
 * @example
 * type IsText = Union.All<'a' | 1, ConvertibleTo<string>>; //=> false
 */
export type All<U, P extends Template<[U]>> =
  Exists<U, P, false> extends unknown ? Bounded<Exists<U, P, false>, boolean> : never;

// It gives `Wanted` if `P` does for some member, and otherwise its opposite.
type Exists<U, P extends Template, Wanted extends boolean> =
  IsCompileError<U> extends true ? ErrorsIn<U>
  : InvariantIn<P, Wanted extends Verdicts<U, P> ? Wanted : Not<Wanted>>;

type Verdicts<U, P extends Template> = U extends unknown ? Holds<P, U> : never;
