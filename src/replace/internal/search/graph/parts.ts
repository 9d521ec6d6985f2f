import type { Exploded } from '../../../../rebind/internal/exploded.js';
import type { Subtype } from '../../anatomy.js';
import type { AnyRule, DataOnly, ForParams, Target, Rule } from '../../rule.js';
import type { Contents, CollectionElement } from '../../services.js';
import type { RigidSignatures, Signature } from '../../signatures.js';
import type { VisitObject, VisitSignatures } from './methods.js';
import type { VisitElements, VisitProperties } from './properties.js';
import type { Visit } from './visit.js';

/** The vertices for what is no plain object, by its `Anatomy`. */
export type VisitParts<T, Parts, R extends AnyRule> =
  Parts extends 'array' ? Visit<T[number & keyof T], R>
  : Parts extends 'tuple' ? VisitElements<T, R>
  : Parts extends Exploded ? VisitElements<Parts['args'], R>
  : Parts extends Signature ?
    | Visit<Parts['this'], R>
    | Visit<Parts['result'], R>
    | VisitElements<Parts['params'], ForParams<R>>
    | VisitStatics<T, R>
  : Parts extends 'rigid' ? VisitStatics<T, R> | VisitRigid<T, R>
  : Parts extends Subtype ? Visit<Parts['base'], R> | VisitObject<Parts['own'], R>
  : Parts extends 'private' ? VisitSealed<T, R>
  : [Parts, R['scope']] extends ['dom', 'all' | 'near' | 'given'] ? VisitProperties<T, DataOnly<R>>
  : never;

type VisitRigid<F, R extends AnyRule> =
  R['target']['thorough'] extends infer Inner extends Target ?
    VisitSignatures<RigidSignatures<F>, Rule<Inner, R['scope'], R['kin']>>
  : never;

type VisitSealed<T, R extends AnyRule> =
  R['target']['thorough'] extends infer Inner extends Target ?
    VisitObject<Contents<T>, Rule<Inner, R['scope'], R['kin']>>
  : Visit<CollectionElement<T>, R>;

type VisitStatics<F, R extends AnyRule> = [keyof F] extends [never] ? never : VisitObject<F, R>;
