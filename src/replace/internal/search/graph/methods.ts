import type { SameReference } from '../../../../core/internal/identical.js';
import type { Overload } from '../../../../core/internal/overloads.js';
import type { Anatomy } from '../../anatomy.js';
import type { AnyRule, DataOnly, ForParams, Rule } from '../../rule.js';
import type {
  CollectionElement,
  HasMethods,
  IsFluent,
  MethodKeys,
  MethodsAt,
} from '../../services.js';
import type { RigidSignatures } from '../../signatures.js';
import type { Hit, Read } from '../vertices.js';
import type { VisitElements, VisitProperties } from './properties.js';
import type { FunctionVertex } from './vertex.js';
import type { Visit } from './visit.js';

/** The vertices for the members of an object, as far as the scope of the rule reads them. */
export type VisitObject<T, R extends AnyRule> =
  R['scope'] extends 'all' ? VisitService<T, R, VisitProperties<T, R>>
  : R['scope'] extends 'given' ? Read<VisitProperties<T, R>, 'data'>
  : R['scope'] extends 'data' ?
    HasMethods<T> extends true ?
      never
    : VisitProperties<T, R>
  : [keyof T & R['kin']] extends [never] ? DataAndMethods<VisitProperties<T, R>, DataOnly<R>>
  : | Read<VisitProperties<T, DataOnly<R>>, 'data'>
    | Visit<CollectionElement<T>, R>
    | VisitMethods<MethodsAt<T, Exclude<keyof T, R['kin']>>, DataOnly<R>>;

/** The same for a service in the widest scope, which narrows behind a fluent one. */
export type VisitService<T, R extends AnyRule, Members> =
  unknown extends Read<Members, 'kind'> ? Hit
  : DataAndMethods<
      Members,
      IsFluent<T> extends true ? Rule<R['target'], 'near', MethodKeys<T>> : R
    >;

// The data as it is, and the methods, rigid ones too, by another rule.
type DataAndMethods<Members, Behind extends AnyRule> =
  unknown extends Read<Members, 'kind'> ? Hit
  : Read<Members, 'data'> | VisitMethods<Read<Members, 'method'>, Behind>;

type VisitMethods<F, R extends AnyRule> =
  F extends unknown ?
    | FunctionVertex<F, R>
    | (Anatomy<F> extends 'rigid' ? VisitSignatures<RigidSignatures<F>, R> : never)
  : never;

/** The vertices for `[params, result]` pairs. */
export type VisitSignatures<Each, R extends AnyRule> =
  Each extends Overload ? VisitElements<Each[0], ForParams<R>> | Visit<Each[1], R> : never;

/** Whether a rigid method holds a hit. One that gives its own object, as `on(): this` does, has none. */
export type ReachIfStale<F, R extends AnyRule> =
  unknown extends Read<VisitSignatures<WithoutOwner<RigidSignatures<F>, F>, R>, 'reach'> ? Hit
  : never;

type WithoutOwner<Each, F> = Each extends Overload ? [Each[0], Strangers<Each[1], F>] : never;

type Strangers<Result, F> =
  Result extends object ?
    SameReference<Result[keyof Result] | F, Result[keyof Result]> extends true ?
      never
    : Result
  : Result;
