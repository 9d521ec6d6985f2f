import type { IsTrue } from '../../core/internal/truth.js';
import type { InvariantIn } from '../../core/internal/variance.js';
import type { InstantiateOne } from '../../templates/internal/slots.js';
import type { Template } from '../../templates/internal/constraint.js';

/** Whether predicate `P` gives exactly `true`, for an element that is known to fit its constraint. */
export type Holds<P extends Template, Element> = IsTrue<InstantiateOne<P, Element>>;

/** The same for any `T`: one outside the constraint of `P` does not pass. */
export type Passes<T, P> = InvariantIn<P, [P] extends [Template<[T]>] ? Holds<P, T> : false>;
