import type { Exploded } from '../../../../rebind/internal/exploded.js';
import type { Template } from '../../../../templates/internal/constraint.js';
import type { Instantiate } from '../../../../templates/internal/slots.js';
import type { Subtype } from '../../anatomy.js';
import type { Chunk, Payload, UserKeys, WebReadable } from '../../platform.js';
import type { AnyRule, HiddenRule, ParameterRule, NarrowestRule } from '../../rule.js';
import type { CollectionElement } from '../../collections.js';
import type { Methods } from '../../methods.js';
import type { RigidSignatures, Signature } from '../../signatures.js';
import type { VisitObject, VisitSignatures } from './scopes.js';
import type { VisitElements, VisitProperties } from './properties.js';
import type { Visit } from './visit.js';

/**
 * The vertices for the parts of whatever is no plain object, by its anatomy.
 *
 * @example
 * type Dates = Rule<Exactly<Date>>;
 * type Row = [1, string[]];
 * type Next = VisitParts<Row, Anatomy<Row>, Dates>; //=> ObjectVertex<string[], Dates>
 */
export type VisitParts<T, ItsAnatomy, R extends AnyRule> =
  ItsAnatomy extends 'array' ? Visit<T[number & keyof T], R>
  : ItsAnatomy extends 'tuple' ? VisitElements<T, R>
  : ItsAnatomy extends Exploded ? VisitElements<ItsAnatomy['args'], R>
  : ItsAnatomy extends Signature ? VisitSignature<ItsAnatomy, R> | VisitStatics<T, R>
  : ItsAnatomy extends 'rigid' ? VisitRigid<T, HiddenRule<R>> | VisitStatics<T, R>
  : ItsAnatomy extends Subtype ? Visit<ItsAnatomy['base'], R> | VisitObject<ItsAnatomy['own'], R>
  : ItsAnatomy extends 'private' ? VisitPrivate<T, R, HiddenRule<R>>
  : ItsAnatomy extends 'platform' ? VisitPayload<T, R> | VisitObject<Pick<T, UserKeys<T>>, R>
  : ItsAnatomy extends 'dom' ? VisitDom<T, R>
  : never;

type VisitSignature<Only extends Signature, R extends AnyRule> =
  | Visit<Only['this'], R>
  | Visit<Only['result'], R>
  | VisitElements<Only['params'], ParameterRule<R>>;

type VisitStatics<F, R extends AnyRule> = [keyof F] extends [never] ? never : VisitObject<F, R>;

type VisitRigid<F, Hidden> =
  Hidden extends AnyRule ? VisitSignatures<RigidSignatures<F>, Hidden> : never;

// Such an object is left whole, unless it is a collection or a stream of hits: that is an error.
type VisitPrivate<T, R extends AnyRule, Hidden extends AnyRule> =
  [Hidden] extends [never] ?
    VisitUnlessNever<CollectionElement<T>, R> | VisitUnlessNever<Chunk<T>, R>
  : VisitObject<VisibleParts<T>, Hidden>;

/** The vertices for what passes through a platform object. A web stream cannot be rebuilt. */
export type VisitPayload<T, R extends AnyRule> =
  [T, R['target']['hidden']] extends [WebReadable, object] ? Visit<Payload<T>, HiddenRule<R>>
  : VisitUnlessNever<Payload<T>, R>;

// Here `never` stands for no part at all, so it is no hit even if it is the target.
type VisitUnlessNever<T, R extends AnyRule> = [T] extends [never] ? never : Visit<T, R>;

type VisitDom<T, R extends AnyRule> =
  R['scope'] extends 'narrowest' ? never
  : VisitProperties<T, NarrowestRule<R>> | VisitUnlessNever<Methods<T>, NarrowestRule<R>>;

// All that can be seen of a private object: its public members, or what a template gives and proves.
type VisibleParts<T> =
  T extends Template ?
    { type: Instantiate<T, never[]>; proves: T extends { proves: infer Proved } ? Proved : 0 }
  : T;
