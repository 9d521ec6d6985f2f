import type * as Classification from '../core/classification.js';
import type * as Errors from '../core/compile-error.js';
import type * as Relations from '../core/relations.js';
import type * as Logic from '../core/logic.js';
import type * as Detection from '../core/members.js';
import type * as Calls from '../core/invoke.js';
import type * as Construction from '../core/construct.js';
import type * as Constness from '../core/readonly.js';
import type * as Omission from '../defaults/use-default.js';
import type * as Filling from '../defaults/with-defaults.js';
import type * as Concepts from '../constraints/concept.js';
import type { Identical } from '../core/internal/identical.js';
import type { Template } from '../templates/template.js';

/** {@link Classification.IsAny}, waiting for its subject. */
export interface IsAny extends Template<[unknown]> {
  readonly proves: unknown;
  readonly type: Classification.IsAny<this[0]>;
}

/** {@link Classification.IsNever}, waiting for its subject. */
export interface IsNever extends Template<[unknown]> {
  readonly proves: never;
  readonly type: Classification.IsNever<this[0]>;
}

/** {@link Classification.IsUnknown}, waiting for its subject. */
export interface IsUnknown extends Template<[unknown]> {
  readonly proves: unknown;
  readonly type: Classification.IsUnknown<this[0]>;
}

/** {@link Classification.IsUnion}, waiting for its subject. */
export interface IsUnion extends Template<[unknown]> {
  readonly proves: unknown;
  readonly type: Classification.IsUnion<this[0]>;
}

/** {@link Classification.IsTuple}, waiting for its subject. */
export interface IsTuple extends Template<[unknown]> {
  readonly proves: readonly unknown[];
  readonly type: Classification.IsTuple<this[0]>;
}

/** {@link Errors.IsCompileError}, waiting for its subject. */
export interface IsCompileError extends Template<[unknown]> {
  readonly proves: unknown;
  readonly type: Errors.IsCompileError<this[0]>;
}

/** {@link Relations.IsSame}, waiting for its subject. */
export interface IsSame<Other> extends Template<[unknown]> {
  readonly proves: Other;
  readonly type: Relations.IsSame<this[0], Other>;
}

/** {@link Relations.IsEquivalent}, waiting for its subject. */
export interface IsEquivalent<Other> extends Template<[unknown]> {
  readonly proves: Other;
  readonly type: Relations.IsEquivalent<this[0], Other>;
}

/** {@link Relations.IsConvertible}, waiting for its subject. */
export interface IsConvertible<To> extends Template<[unknown]> {
  readonly proves: To;
  readonly type: Relations.IsConvertible<this[0], To>;
}

/** {@link Logic.Not}, waiting for its subject. */
export interface Not extends Template<[boolean]> {
  readonly proves: false;
  readonly type: Logic.Not<this[0]>;
}

/** {@link Logic.If}, waiting for its subject. */
export interface If<Then, Else> extends Template<[boolean]> {
  readonly type: Logic.If<this[0], Then, Else>;
}

/** {@link Logic.And}, waiting for its subject. */
export interface And extends Template<[readonly (boolean | undefined)[]]> {
  readonly proves: readonly (boolean | undefined)[];
  readonly type: Logic.And<this[0]>;
}

/** {@link Logic.Or}, waiting for its subject. */
export interface Or extends Template<[readonly (boolean | undefined)[]]> {
  readonly proves: readonly (boolean | undefined)[];
  readonly type: Logic.Or<this[0]>;
}

/** {@link Detection.HasMember}, waiting for its subject. */
export interface HasMember<Key extends PropertyKey> extends Template<[unknown]> {
  readonly proves: { readonly [Name in Key]?: unknown };
  readonly type: Detection.HasMember<this[0], Key>;
}

/** {@link Detection.HasMethod}, waiting for its subject. */
export interface HasMethod<
  Key extends PropertyKey,
  Args extends readonly unknown[] = never,
> extends Template<[unknown]> {
  readonly proves: { readonly [Name in Key]: (...args: Args) => unknown };
  readonly type: Detection.HasMethod<this[0], Key, Args>;
}

/** {@link Detection.MemberType}, waiting for its subject. */
export interface MemberType<
  Key extends PropertyKey,
  Fallback = Omission.UseDefault,
> extends Template<[unknown]> {
  readonly type: Identical<Fallback, Omission.UseDefault> extends true ?
    Detection.MemberType<this[0], Key>
  : Detection.MemberType<this[0], Key, Fallback>;
}

/** {@link Calls.IsInvocable}, waiting for its subject. */
export interface IsInvocable<Args extends readonly unknown[]> extends Template<[unknown]> {
  readonly proves: (...args: Args) => unknown;
  readonly type: Calls.IsInvocable<this[0], Args>;
}

/** {@link Calls.InvokeResult}, waiting for its subject. */
export interface InvokeResult<Args extends readonly unknown[]> extends Template<[unknown]> {
  readonly type: Calls.InvokeResult<this[0], Args>;
}

/** {@link Construction.IsConstructible}, waiting for its subject. */
export interface IsConstructible<Args extends readonly unknown[]> extends Template<[unknown]> {
  readonly proves: new (...args: Args) => object;
  readonly type: Construction.IsConstructible<this[0], Args>;
}

/** {@link Construction.ConstructResult}, waiting for its subject. */
export interface ConstructResult<Args extends readonly unknown[]> extends Template<[unknown]> {
  readonly type: Construction.ConstructResult<this[0], Args>;
}

/** {@link Constness.AddReadonly}, waiting for its subject. */
export interface AddReadonly extends Template<[unknown]> {
  readonly type: Constness.AddReadonly<this[0]>;
}

/** {@link Constness.RemoveReadonly}, waiting for its subject. */
export interface RemoveReadonly extends Template<[unknown]> {
  readonly type: Constness.RemoveReadonly<this[0]>;
}

/** {@link Constness.IsReadonly}, waiting for its subject. */
export interface IsReadonly extends Template<[unknown]> {
  readonly proves: unknown;
  readonly type: Constness.IsReadonly<this[0]>;
}

/** {@link Constness.ReadonlyIf}, waiting for its subject. */
export interface ReadonlyIf<T> extends Template<[boolean]> {
  readonly type: Constness.ReadonlyIf<this[0], T>;
}

/** {@link Omission.Default}, waiting for its subject. */
export interface Default<Fallback> extends Template<[unknown]> {
  readonly type: Omission.Default<this[0], Fallback>;
}

/** {@link Filling.WithDefaults}, waiting for its subject. */
export interface WithDefaults<Defaults, Params = unknown> extends Template<[unknown]> {
  readonly type: Filling.WithDefaults<this[0], Defaults, Params>;
}

/** {@link Concepts.Explain}, waiting for its subject. */
export interface Explain<C extends Concepts.AnyConcept> extends Template<[unknown]> {
  readonly type: Concepts.Explain<this[0], C>;
}
