import type { Not } from '../core/logic.js';
import type { IsConvertible, IsSame } from '../core/relations.js';
import type { Template } from '../templates/template.js';
import type { Passes } from './internal/holds.js';

/** Any template that can take one argument, whatever its constraint. */
export type Predicate = Template<[never]>;

/**
 * Whether predicate or concept `P` gives exactly `true` for `T`. A `T` outside the predicate's
 * constraint does not satisfy it. C++: `C<T>`.
 *
 * @example
 * type Reusable = Satisfies<Set<number>, RangeOf<number, 'forward'>>; //=> true
 */
export type Satisfies<T, P extends Template<[never]>> = Passes<T, P> extends true ? true : false;

/**
 * The predicate that holds for what is assignable to `To`. C++: `convertible_to`.
 *
 * @example
 * type Text = Satisfies<'a', ConvertibleTo<string>>; //=> true
 */
export interface ConvertibleTo<To> extends Template<[unknown]> {
  readonly proves: To;
  readonly type: IsConvertible<this[0], To>;
}

/**
 * The predicate that holds for what is identical to `T`. C++: `same_as`.
 *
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
 * @example
 * type Present = Satisfies<Date, Negate<SameAs<null>>>; //=> true
 */
export interface Negate<P extends Template<[never]>> extends Template<[unknown]> {
  readonly type: Not<Satisfies<this[0], P>>;
}
