import type { Anatomy } from '../../replace/internal/anatomy.js';
import type { CollectionElement } from '../../replace/internal/collections.js';
import type { IsFluent, RigidKeys } from '../../replace/internal/methods.js';
import type { RigidSignatures } from '../../replace/internal/signatures.js';
import type { Calls, Layout, Part } from './parts.js';

/** The parts of `T`, with those of overloaded and generic signatures, which a layout leaves out. */
export type AllParts<T, Opened extends Layout> =
  Opened['parts'] | (Opened['shape'] extends 'signatures' ? Erased<RigidSignatures<T>> : never);

type Erased<Signatures> =
  Signatures extends [infer Params, infer Result] ? Calls<Params, Result> : never;

/**
 * {@link AllParts}, without the methods that lead from a collection, a schema or a query builder to
 * ever more of its kind. Following them costs millions of instantiations. Its element stands in.
 */
export type AffordableParts<T, Opened extends Layout> =
  (Opened['shape'] extends 'members' | [base: unknown] ? IsFluent<T> : false) extends true ?
    Tame<Opened['parts'], RigidKeys<T>> | Part<'[element]', CollectionElement<T>, false, false>
  : AllParts<T, Opened>;

type Tame<Parts, Rigid> =
  Parts extends Part ?
    true extends LeadsOn<Parts['type'], Rigid> ?
      never
    : Parts
  : never;

// A method that is generic or overloaded, or whose result has one of the owner's that is.
type LeadsOn<Member, Rigid> =
  unknown extends Member ? false
  : Member extends (...args: never) => infer Result ?
    Anatomy<Member> extends 'rigid' ? true
    : unknown extends Result ? false
    : [keyof Result & Rigid] extends [never] ? false
    : true
  : false;
