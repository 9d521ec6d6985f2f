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
 * `F` applied to each member of a union by itself.
 *
 * @example
 * type Lists = Union.Transform<string | number, ArrayTemplate>; //=> string[] | number[]
 */
export type Transform<U, F extends Template<[U]>> =
  U extends CompileError ?
    IsAny<U> extends true ?
      never
    : OnceDecided<U, U>
  : InstantiateOne<F, U>;

/**
 * The members of a union that satisfy `P`.
 *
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
 * Whether some member of a union satisfies `P`.
 *
 * @example
 * type MayBeText = Union.Any<'a' | 1, ConvertibleTo<string>>; //=> true
 */
export type Any<U, P extends Template<[U]>> =
  Exists<U, P, true> extends unknown ? Bounded<Exists<U, P, true>, boolean> : never;

/**
 * Whether every member of a union satisfies `P`.
 *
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
