import type { CompileError } from '../../../core/compile-error.js';
import type { SameReference } from '../../../core/internal/identical.js';
import type { Present } from '../../../core/internal/present.js';
import type { OnceDecided } from '../../../core/internal/undecided.js';
import type { Template } from '../../../templates/internal/constraint.js';
import type { AnyRule, Rule } from '../rule.js';
import type { ObjectVertex } from '../search/graph/vertex.js';
import type { Visit } from '../search/graph/visit.js';
import type { OfEach, Read, Vertices } from '../search/vertices.js';
import type { IsCollection, MethodKeys, RigidKeys } from '../services.js';
import type { RigidSignatures } from '../signatures.js';
import type { SubstituteMember } from './substitute.js';

/** A plain object that holds a hit, rebuilt. */
export type Members<T, R extends AnyRule, With extends Template> =
  unknown extends ReachOfData<ObjectVertex<T, R>> ? Properties<T, R, With>
  : NeedsRegistering<T, R> extends true ? OnceDecided<NeedsRegistering<T, R>, Unregistered<T>>
  : Properties<T, R, With>;

type ReachOfData<Vertex extends Vertices> = OfEach<OfEach<Vertex['members'], 'data'>, 'reach'>;

// The conditional also keeps this helper's name out of the result.
export type Properties<T, R extends AnyRule, With extends Template> =
  R['grain'] extends 'pooled' ? { [Key in keyof T]: SubstituteMember<T[Key], R, With> }
  : { [Key in keyof T]: SubstituteMember<Present<T, Key>, R, With> };

// A collection or a stream whose hits are all in its methods would be nothing but errors.
type NeedsRegistering<T, R extends AnyRule> =
  [RigidKeys<T>] extends [never] ? false
  : unknown extends (
    Read<Visit<T[RigidKeys<T>], Rule<R['target'], 'near', MethodKeys<T>>>, 'reachAsMember'>
  ) ?
    true extends IsCollection<T> | GivesATwin<RigidSignatures<T[RigidKeys<T>]>[1], T> ?
      true
    : false
  : false;

type GivesATwin<Result, T> =
  Result extends object ?
    [keyof Result, keyof T, SameReference<Result, T>] extends [keyof T, keyof Result, false] ?
      true
    : false
  : false;

/** A rebuilt base, with the members that its subtype adds. */
export type Extended<Base, Own, R extends AnyRule, With extends Template> =
  [keyof Own] extends [never] ? Base : Base & Properties<Own, R, With>;

export type Unregistered<T> =
  T extends unknown ?
    CompileError<
      'this collection cannot be rewritten: add it to TemplateRegistry with npx metakind register, or to OpaqueRegistry',
      T
    >
  : never;

export type StaleFunction<F> =
  F extends unknown ?
    CompileError<
      'a generic or overloaded method cannot be rewritten: add its owner to TemplateRegistry or OpaqueRegistry',
      F
    >
  : never;
