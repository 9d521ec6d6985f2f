import type { IsTrue } from '../../core/internal/truth.js';
import type { InstantiateOne } from '../../templates/internal/slots.js';
import type { Template } from '../../templates/template.js';

/**
 * `Satisfies` without the test of the predicate's constraint, which is made once for a whole list.
 */
export type Holds<P extends Template, Element> = IsTrue<InstantiateOne<P, Element>>;
