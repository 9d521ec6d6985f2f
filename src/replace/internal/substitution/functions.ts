import type { IsUnknown } from '../../../core/classification.js';
import type { CompileError } from '../../../core/compile-error.js';
import type { SameReference } from '../../../core/internal/identical.js';
import type { Overload } from '../../../core/internal/overloads.js';
import type { Template } from '../../../templates/internal/constraint.js';
import type { Anatomy } from '../anatomy.js';
import type { AnyRule } from '../rule.js';
import type { VisitSignatures } from '../search/graph/scopes.js';
import type { FunctionVertex } from '../search/graph/vertex.js';
import type { Read } from '../search/vertices.js';
import type { RigidSignatures, Signature } from '../signatures.js';
import type { RebuiltProperties } from './objects.js';
import type { RebuiltElements } from './rebuild.js';
import type { Substitute } from './substitute.js';

/** A function or a constructor with its signatures, and any properties, substituted. */
export type RebuiltFunction<F, Each extends Signature, R extends AnyRule, With extends Template> =
  [keyof F] extends [never] ? RebuiltSignatures<Each, R, With>
  : RebuiltSignatures<Each, R, With> & RebuiltProperties<F, R, With>;

type RebuiltSignatures<Each extends Signature, R extends AnyRule, With extends Template> =
  Each['kind'] extends 'call' ? RebuiltCall<Each, R, With>
  : 'call' extends Each['kind'] ?
    RebuiltCall<Extract<Each, Signature<'call'>>, R, With> &
      RebuiltConstruct<Exclude<Each, Signature<'call'>>, R, With>
  : RebuiltConstruct<Each, R, With>;

type RebuiltCall<One extends Signature, R extends AnyRule, With extends Template> =
  IsUnknown<One['this']> extends true ?
    (...args: RebuiltParams<One, R, With>) => Substitute<One['result'], R, With>
  : (
      this: Substitute<One['this'], R, With>,
      ...args: RebuiltParams<One, R, With>
    ) => Substitute<One['result'], R, With>;

type RebuiltConstruct<One extends Signature, R extends AnyRule, With extends Template> =
  One['kind'] extends 'new' ?
    new (...args: RebuiltParams<One, R, With>) => Substitute<One['result'], R, With>
  : abstract new (...args: RebuiltParams<One, R, With>) => Substitute<One['result'], R, With>;

type RebuiltParams<One extends Signature, R extends AnyRule, With extends Template> = Extract<
  RebuiltElements<One['params'], R, With, []>,
  readonly unknown[]
>;

/** A method that is not rebuilt. It stays, unless it is rigid and would go on taking or giving a hit. */
export type KeptMethod<F, R extends AnyRule> =
  Anatomy<F> extends 'rigid' ?
    'hit' extends ReachOfRigid<F, R> ?
      StaleMethod<F>
    : F
  : F;

/**
 * Whether a hit can be reached from the signatures of a rigid method. A result that is the method's
 * own object, as in `on(…): this`, does not count.
 */
export type ReachOfRigid<F, R extends AnyRule> =
  F extends unknown ?
    Read<FunctionVertex<F, R> | VisitSignatures<WithoutOwner<RigidSignatures<F>, F>, R>, 'reach'>
  : never;

type WithoutOwner<Each, F> = Each extends Overload ? [Each[0], UnlessOwner<Each[1], F>] : never;

// An object is the owner if `F` is already among the types of its properties.
type UnlessOwner<Result, F> =
  Result extends object ?
    SameReference<Result[keyof Result] | F, Result[keyof Result]> extends true ?
      never
    : Result
  : Result;

/** The error for a rigid method that holds a hit. */
export type StaleMethod<F> =
  F extends unknown ?
    CompileError<
      'a generic or overloaded method cannot be rewritten: add its owner to TemplateRegistry or OpaqueRegistry',
      F
    >
  : never;
