// A type as a graph. Each vertex is an interface, so the compiler works each of its members out on
// demand and only once, for every search that passes through it.
import type { IsUnion } from '../../../core/classification.js';
import type { VerySame } from '../../../core/internal/identical.js';
import type { HasIndexKey, NamedKeys } from '../../../core/internal/keys.js';
import type { Overload } from '../../../core/internal/overloads.js';
import type { Present } from '../../../core/internal/present.js';
import type { Primitive } from '../../../core/internal/primitive.js';
import type { RegisteredMatches } from '../../../rebind/internal/lookup.js';
import type { ArgumentsOf, Match } from '../../../rebind/internal/match.js';
import type { Anatomy, Subtype } from '../anatomy.js';
import type { AnyRule, DataOnly, Goal, IsHit, IsWholeHit, Rule } from '../rule.js';
import type { RigidSignatures, Signature } from '../signatures.js';
import type {
  Contents,
  ElementOf,
  HasMethods,
  IsFluent,
  MethodKeys,
  MethodsAt,
} from '../services.js';
import type { Found, OfEach, Read, Vertices } from './vertices.js';
import type { Grows } from './growth.js';
import type { Candidate, Leap, NoCandidate, Step } from './landmark.js';
import type { Reach } from './reach.js';

/** A vertex for each member of `T` that could hold a hit, or {@link Found} if `T` has one. */
export type Visit<T, R extends AnyRule> =
  unknown extends T ? VisitWhole<T, R, never>
  : R['grain'] extends 'whole' ?
    VisitWhole<T, R, VisitMembers<T, R> | VisitAlias<NonNullable<T>, R>>
  : VisitMembers<T, R>;

type VisitWhole<T, R extends AnyRule, Otherwise> =
  IsWholeHit<T, R> extends true ? Found : Otherwise;

// The members of a registered union may keep its arguments private.
type VisitAlias<T, R extends AnyRule> =
  RegisteredMatches<T> extends never ? never
  : IsUnion<T> extends true ? VisitMembers<ArgumentsOf<RegisteredMatches<T>>, R>
  : never;

type VisitMembers<T, R extends AnyRule> =
  T extends R['bound'] ?
    IsHit<T, R> extends true ?
      Found
    : VertexFor<T, R>
  : T extends Primitive ? never
  : T extends Function ? FunctionVertex<T, R>
  : ObjectVertex<T, R>;

type VertexFor<T, R extends AnyRule> =
  T extends Primitive ? never
  : T extends Function ? FunctionVertex<T, R>
  : ObjectVertex<T, R>;

export interface ObjectVertex<in out T, in out R extends AnyRule> {
  tag: 'object';
  type: T;
  /** The vertices for the properties of `T`. */
  members: VisitProperties<T, R>;
  /** The vertices for what `T` holds. */
  next: Anatomy<T> extends 'members' ?
    R['scope'] extends 'all' ?
      | Data<this>
      | (true extends Rigid<this> ? VisitService<T, R, this['members']> : this['members'])
    : VisitObject<T, R>
  : VisitParts<T, Anatomy<T>, R>;
  /** Whether a hit can be reached from here. */
  reach: Reach<this>;
  /** The same where `T` is a property. */
  reachAsMember: this['reach'];
  // For services.
  rigid: false;
  data: this;
  method: never;
  // For `Grows`.
  keys: number extends keyof T ? never : keyof T;
  grows: Grows<this>;
  near: number extends keyof T ? this['next'] : this;
  // For `Landmark`.
  candidate: number extends keyof T ? NoCandidate : Candidate<this>;
  step: Step<this>;
  leap: Leap<this>;
}

interface FunctionVertex<in out F, in out R extends AnyRule> {
  tag: 'function';
  type: F;
  next: VisitParts<F, Anatomy<F>, R>;
  reach: Reach<this>;
  reachAsMember: Anatomy<F> extends 'rigid' ? this['reach'] | ReachIfStale<F, R> : this['reach'];
  rigid: Anatomy<F> extends 'rigid' ? true : false;
  data: never;
  method: F;
  keys: never;
  grows: false;
  near: this['next'];
  candidate: NoCandidate;
  step: Step<this>;
  leap: Leap<this>;
}

// Read by itself, so that it counts while the test for a service waits for a type parameter.
type Data<Vertex extends Vertices> = OfEach<Vertex['members'], 'data'>;

type Rigid<Vertex extends Vertices> = Vertex['members']['rigid'];

type VisitParts<T, Parts, R extends AnyRule> =
  Parts extends 'array' ? Visit<T[number & keyof T], R>
  : Parts extends 'tuple' ? VisitElements<T, R>
  : Parts extends Match ? VisitElements<Parts['args'], R>
  : Parts extends Signature ?
    | Visit<Parts['this'], R>
    | Visit<Parts['result'], R>
    | VisitElements<Parts['params'], R>
    | VisitStatics<T, R>
  : Parts extends 'rigid' ? VisitStatics<T, R> | VisitRigid<T, R>
  : Parts extends Subtype ? Visit<Parts['base'], R> | VisitObject<Parts['own'], R>
  : Parts extends 'sealed' ? VisitSealed<T, R>
  : [Parts, R['scope']] extends ['platform', 'all' | 'near'] ? VisitProperties<T, DataOnly<R>>
  : never;

type VisitRigid<F, R extends AnyRule> =
  R['goal']['thorough'] extends infer Inner extends Goal ?
    VisitSignatures<RigidSignatures<F>, Rule<Inner, R['scope'], R['kin']>>
  : never;

type VisitSealed<T, R extends AnyRule> =
  R['goal']['thorough'] extends infer Inner extends Goal ?
    VisitObject<Contents<T>, Rule<Inner, R['scope'], R['kin']>>
  : Visit<ElementOf<T>, R>;

type VisitStatics<F, R extends AnyRule> = [keyof F] extends [never] ? never : VisitObject<F, R>;

type VisitObject<T, R extends AnyRule> =
  R['scope'] extends 'all' ? VisitService<T, R, VisitProperties<T, R>>
  : R['scope'] extends 'data' ?
    HasMethods<T> extends true ?
      never
    : VisitProperties<T, R>
  : [keyof T & R['kin']] extends [never] ? Split<VisitProperties<T, R>, DataOnly<R>>
  : | Read<VisitProperties<T, DataOnly<R>>, 'data'>
    | Visit<ElementOf<T>, R>
    | VisitMethods<MethodsAt<T, Exclude<keyof T, R['kin']>>, DataOnly<R>>;

type VisitService<T, R extends AnyRule, Members> =
  unknown extends Read<Members, 'tag'> ? Found
  : Split<Members, IsFluent<T> extends true ? Rule<R['goal'], 'near', MethodKeys<T>> : R>;

// The data as it is, and the methods, rigid ones too, by another rule.
type Split<Members, Behind extends AnyRule> =
  unknown extends Read<Members, 'tag'> ? Found
  : Read<Members, 'data'> | VisitMethods<Read<Members, 'method'>, Behind>;

type VisitMethods<F, R extends AnyRule> =
  F extends unknown ?
    | FunctionVertex<F, R>
    | (Anatomy<F> extends 'rigid' ? VisitSignatures<RigidSignatures<F>, R> : never)
  : never;

type VisitSignatures<Each, R extends AnyRule> =
  Each extends Overload ? VisitElements<Each[0], R> | Visit<Each[1], R> : never;

// A rigid method that gives its own object, as `on(): this` does, stays usable.
type ReachIfStale<F, R extends AnyRule> =
  unknown extends Read<VisitSignatures<WithoutOwner<RigidSignatures<F>, F>, R>, 'reach'> ? Found
  : never;

type WithoutOwner<Each, F> = Each extends Overload ? [Each[0], Strangers<Each[1], F>] : never;

type Strangers<Result, F> =
  Result extends object ?
    VerySame<Result[keyof Result] | F, Result[keyof Result]> extends true ?
      never
    : Result
  : Result;

type VisitElements<List, R extends AnyRule> = {
  [Index in keyof List]-?: Visit<Present<List, Index>, R>;
}[number & keyof List];

type VisitProperties<T, R extends AnyRule> =
  R['grain'] extends 'pooled' ? VisitPooled<T, T[keyof T], R> : VisitKeyed<T, R>;

// The union of the properties tells all, unless `any`, `unknown` or an index signature hides some.
// The first half lets a hit count beside a type parameter.
type VisitPooled<T, Values, R extends AnyRule> =
  | VisitObjects<Values, R>
  | (unknown extends Values ? VisitKeyed<T, R>
    : {} extends Record<keyof T, 0> ? VisitKeyed<T, R>
    : never);

type VisitObjects<T, R extends AnyRule> =
  T extends object ?
    unknown extends T ? never
    : T extends R['bound'] ?
      IsHit<T, R> extends true ?
        Found
      : VertexFor<T, R>
    : T extends Function ? FunctionVertex<T, R>
    : ObjectVertex<T, R>
  : never;

// Indexing by `keyof` reads an index signature alone, and skips the named members beside it.
type VisitKeyed<T, R extends AnyRule> =
  | VisitKeys<T, keyof T, R>
  | (HasIndexKey<keyof T> extends true ? VisitKeys<T, NamedKeys<T>, R> : never);

type VisitKeys<T, Key extends keyof T, R extends AnyRule> =
  Key extends unknown ? Visit<Present<T, Key>, R> : never;
