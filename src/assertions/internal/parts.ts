import type { IsUnknown } from '../../core/classification.js';
import type { Identical } from '../../core/internal/identical.js';
import type { HasIndexKey, NamedKeys } from '../../core/internal/keys.js';
import type { Present } from '../../core/internal/present.js';
import type { Callable } from '../../core/internal/primitive.js';
import type { AnyOneOf, HasSeveralMembers } from '../../core/internal/union.js';
import type { Exploded } from '../../rebind/internal/exploded.js';
import type { Anatomy, Subtype } from '../../replace/internal/anatomy.js';
import type { Signature } from '../../replace/internal/signatures.js';

/** One thing that a type holds, and the step of a path that leads to it. */
export interface Part<
  Step = string,
  Type = unknown,
  Optional = boolean,
  Fixed = boolean,
  Declared = Type,
> {
  step: Step;
  /** Without the `undefined` that `?` adds. */
  type: Type;
  declared: Declared;
  optional: Optional;
  readonly: Fixed;
}

/** A type that is no union, taken apart. Two are compared by parts only if their shapes are the same. */
export interface Layout<Shape = unknown, Parts = Part> {
  shape: Shape;
  parts: Parts;
}

export type LayoutOf<T, Kind = Anatomy<T>> =
  [Kind] extends [Subtype<infer Base, infer Own>] ? Extending<Directly<Base, Anatomy<Base>>, Own>
  : Directly<T, Kind>;

type Extending<Base, Own> =
  Base extends Layout<infer Shape, infer Parts> ? Layout<[Shape], Parts | Properties<Own>> : never;

type Directly<T, Kind> =
  [Kind] extends ['opaque'] ? Layout<'opaque', never>
  : [Kind] extends ['array' | 'tuple'] ? Layout<Kind, Slots<T, '[', ']'>>
  : [Kind] extends [Exploded] ? OfInstance<AnyOneOf<Kind>>
  : [Kind, HasSeveralMembers<Kind>] extends [Signature, false] ? OfSignature<Kind, Properties<T>>
  : Layout<T extends Callable ? 'signatures' : 'members', Properties<T>>;

type OfInstance<Found> =
  Found extends Exploded<infer F, infer Arguments> ? Layout<F, Slots<Arguments, '<', '>'>> : never;

type OfSignature<Only, Statics> =
  Only extends Signature<infer Kind, infer This, infer Params, infer Result> ?
    Layout<
      Kind,
      | Calls<Params, Result>
      | Statics
      | (IsUnknown<This> extends true ? never : Plainly<'(this)', This>)
    >
  : never;

/** The parameters and the result of a signature. */
export type Calls<Params, Result> = Slots<Params, '(', ')'> | Plainly<'(return)', Result>;

type Plainly<Step, Type> = Part<Step, Type, false, false>;

type Slots<L, Open extends string, Close extends string> =
  | FixedSlots<L, keyof L & `${number}`, Open, Close>
  | (number extends L['length' & keyof L] ? Plainly<`${Open}number${Close}`, RestOf<L>> : never);

type FixedSlots<L, Index extends keyof L & string, Open extends string, Close extends string> =
  Index extends unknown ?
    Part<`${Open}${Index}${Close}`, Present<L, Index>, IsOptional<L, Index>, false, L[Index]>
  : never;

// What follows a rest has no index, and counts as a part of it.
type RestOf<L> =
  '0' extends keyof L ?
    L extends readonly [unknown?, ...infer Later] ?
      RestOf<Later>
    : never
  : L[number & keyof L];

type Properties<T> = Property<T, NamedKeys<T>> | Property<T, IndexKeys<T>>;

// `keyof` adds `number` to a string index signature.
type IndexKeys<
  T,
  Key extends keyof T = string extends keyof T ? Exclude<keyof T, number> : keyof T,
> =
  Key extends unknown ?
    HasIndexKey<Key> extends true ?
      Key
    : never
  : never;

type Property<T, Key extends keyof T> =
  Key extends unknown ?
    Part<
      StepFor<Key>,
      Present<T, Key>,
      IsOptional<T, Key>,
      Identical<Pick<T, Key>, Readonly<Pick<T, Key>>>,
      T[Key]
    >
  : never;

type IsOptional<T, Key extends keyof T> =
  HasIndexKey<Key> extends true ? false
  : {} extends Pick<T, Key> ? true
  : false;

type StepFor<Key> =
  Key extends symbol ? '[symbol]'
  : number extends Key ? '[number]'
  : Key extends string | number ?
    HasIndexKey<Key> extends true ?
      '[string]'
    : `.${Key}`
  : never;

/** Without `strictNullChecks`, `unknown` also fits every object whose members are all optional. */
export type IsAnyOrUnknown<T> =
  unknown extends T ?
    void | symbol | object extends T ?
      true
    : false
  : false;
