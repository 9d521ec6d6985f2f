import type { IsTrue } from '../../core/internal/truth.js';
import type { InstantiateOne } from '../../templates/internal/slots.js';
import type { Template } from '../../templates/template.js';

/** Whether predicate `P` gives exactly `true`, for an element that is known to fit its constraint. */
export type Holds<P extends Template, Element> = IsTrue<InstantiateOne<P, Element>>;
