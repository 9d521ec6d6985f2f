import type { CompileError } from '../../../core/compile-error.js';
import type { SameReference } from '../../../core/internal/identical.js';
import type { WithMembers } from '../../../core/internal/narrowed.js';
import type { Present } from '../../../core/internal/present.js';
import type { OnceDecided } from '../../../core/internal/undecided.js';
import type { Template } from '../../../templates/internal/constraint.js';
import type { UserKeys, WebReadable } from '../platform.js';
import type { AnyRule, Rule } from '../rule.js';
import type { VisitPayload } from '../search/graph/parts.js';
import type { ObjectVertex } from '../search/graph/vertex.js';
import type { Read, Vertices } from '../search/vertices.js';
import type { IsCollection } from '../collections.js';
import type { MethodKeys, MethodsAt, RigidKeys } from '../methods.js';
import type { RigidSignatures } from '../signatures.js';
import type { ReachOfRigid } from './functions.js';
import type { Substitute, SubstituteEach } from './substitute.js';

/** A plain object that holds a hit, rebuilt. */
export type RebuiltObject<T, R extends AnyRule, With extends Template> =
  'hit' extends ReachOfData<ObjectVertex<T, R>> ? RebuiltProperties<T, R, With>
  : NeedsRegistering<T, R> extends true ? OnceDecided<NeedsRegistering<T, R>, Unregistered<T>>
  : RebuiltProperties<T, R, With>;

type ReachOfData<From extends Vertices> = ReachUnlessMethods<From['next']>;

type ReachUnlessMethods<Each extends Vertices> =
  Each extends unknown ?
    Each['kind'] extends 'methods' ?
      never
    : Each['reach']
  : never;

/** Each property of `T`, substituted. The conditional also keeps this name out of the result. */
export type RebuiltProperties<T, R extends AnyRule, With extends Template> =
  R['grain'] extends 'pooled' ? { [Key in keyof T]: SubstituteEach<T[Key], R, With, [], true> }
  : { [Key in keyof T]: Substitute<Present<T, Key>, R, With, [], true> };

/**
 * Whether `T` is a collection or a stream with hits in its rigid methods. If its data has none, a
 * copy would be little but errors, so it gets one error instead.
 *
 * @example
 * interface Feed<T> { map<U>(change: (item: T) => U): Feed<U> }
 * type Yes = NeedsRegistering<Feed<Date>, Rule<Exactly<Date>>>; //=> true
 * type No = NeedsRegistering<{ latest(): Date }, Rule<Exactly<Date>>>; //=> false
 */
type NeedsRegistering<T, R extends AnyRule> =
  [RigidKeys<T>] extends [never] ? false
  : 'hit' extends (
    ReachOfRigid<MethodsAt<T, RigidKeys<T>>, Rule<R['target'], 'result', MethodKeys<T>>>
  ) ?
    true extends IsCollection<T> | ReturnsATwin<RigidSignatures<MethodsAt<T, RigidKeys<T>>>, T> ?
      true
    : false
  : false;

type ReturnsATwin<Signatures, T> =
  Signatures extends [unknown, infer Result] ? IsTwin<Result, T> : never;

type IsTwin<Result, T> =
  Result extends object ?
    [keyof Result, keyof T, SameReference<Result, T>] extends [keyof T, keyof Result, false] ?
      true
    : false
  : false;

/** A rebuilt base, with the members that its subtype adds. */
export type RebuiltSubtype<Base, Own, R extends AnyRule, With extends Template> =
  [keyof Own] extends [never] ? Base : WithMembers<Base, RebuiltProperties<Own, R, With>>;

/**
 * A platform object that holds a hit. Its standard data stays, so that it is still one of its kind.
 * Its standard methods change only if a hit passes through them.
 *
 * @example
 * type Scan = RebuiltPlatformObject<File & { taken: Date }, Rule<Exactly<Date>>, Constant<string>>;
 * //=> File & { taken: string }
 */
export type RebuiltPlatformObject<T, R extends AnyRule, With extends Template> =
  'unsure' extends Read<VisitPayload<T, R>, 'reach'> ?
    T extends WebReadable ?
      Unregistered<T>
    : RebuiltAt<T, UserKeys<T> | MethodKeys<T>, R, With>
  : RebuiltBeside<T, Pick<T, UserKeys<T>>, R, With>;

// Inference sets aside a member of an intersection that is identical on both sides, so `Base` keeps
// its name. A subtype that was declared with `extends` cannot be split in this way.
type RebuiltBeside<T, Own, R extends AnyRule, With extends Template> =
  T extends Own & infer Base ?
    [keyof Base & keyof Own] extends [never] ?
      RebuiltSubtype<Base, Own, R, With>
    : RebuiltAt<T, keyof Own, R, With>
  : never;

type RebuiltAt<T, Changing, R extends AnyRule, With extends Template> =
  T extends unknown ?
    {
      [Key in keyof T]: Key extends Changing ? Substitute<Present<T, Key>, R, With, [], true>
      : T[Key];
    }
  : never;

/** The error for a collection or a stream of hits that no registered template can rebuild. */
export type Unregistered<T> =
  T extends unknown ?
    CompileError<
      'this collection cannot be rewritten: add it to TemplateRegistry with npx metakind register, or to OpaqueRegistry',
      T
    >
  : never;
