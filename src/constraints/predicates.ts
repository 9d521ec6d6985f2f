import type { Not } from '../core/logic.js';
import type { IsConvertible, IsSame } from '../core/relations.js';
import type { Template } from '../templates/template.js';
import type { Passes } from './internal/holds.js';

/** Any template that can take one argument, whatever its constraint. */
export type Predicate = Template<[never]>;

/**
 * Tells whether a predicate or a concept holds for `T`. It holds only if it gives exactly `true`.
 * It never holds for a type that its parameter does not accept. A union is tested as a whole.
 *
 * C++: `C<T>`.
 *
 * @typeParam T - The type to test.
 * @typeParam P - The predicate or concept.
 * @example
 * type Reusable = Satisfies<Set<number>, RangeOf<number, 'forward'>>;
 * //=> true
 */
export type Satisfies<T, P extends Template<[never]>> = Passes<T, P> extends true ? true : false;

/**
 * The predicate that holds for a type that is assignable to `To`. Under {@link Requires}, a
 * function may use the value as a `To`.
 *
 * C++: `convertible_to`.
 *
 * @typeParam To - The type that must accept the tested type.
 * @example
 * type Text = Satisfies<'a', ConvertibleTo<string>>; //=> true
 */
export interface ConvertibleTo<To> extends Template<[unknown]> {
  readonly proves: To;
  readonly type: IsConvertible<this[0], To>;
}

/**
 * The predicate that holds for a type that is identical to `T`, as {@link IsSame} judges it.
 *
 * C++: `same_as`.
 *
 * @typeParam T - The type to compare with.
 * @example
 * type Exactly = Satisfies<'a', SameAs<string>>; //=> false
 */
export interface SameAs<T> extends Template<[unknown]> {
  readonly proves: T;
  readonly type: IsSame<this[0], T>;
}

/**
 * The predicate that holds wherever `P` does not.
 *
 * C++: `mp_not_fn`.
 *
 * @typeParam P - A predicate or a concept.
 * @example
 * type Present = Satisfies<Date, Negate<SameAs<null>>>; //=> true
 */
export interface Negate<P extends Template<[never]>> extends Template<[unknown]> {
  readonly type: Not<Satisfies<this[0], P>>;
}
