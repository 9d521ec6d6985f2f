import type { CompileError } from '../../core/compile-error.js';
import type { Identical } from '../../core/internal/identical.js';
import type { Callable, Primitive } from '../../core/internal/primitive.js';
import type { UseDefault } from '../../defaults/use-default.js';
import type { Constant } from '../../templates/compose.js';
import type { Variable } from '../../templates/internal/pending.js';
import type { Instantiate } from '../../templates/internal/slots.js';
import type { ParamsOf } from '../../templates/internal/constraint.js';
import type { Template } from '../../templates/template.js';
import type { OpaqueRegistry } from '../opaque-registry.js';
import type { RegisteredMatches, Unambiguous } from '../../rebind/internal/lookup.js';
import type { Match } from '../../rebind/internal/match.js';

/**
 * How a substitution enters an object type that is not a union: as an `'array'` or tuple, through
 * its {@link Signature}, through its registered template's `Match`, by its `'members'`, or, if it
 * is `'opaque'`, not at all.
 */
export type Anatomy<T> =
  T extends Opaque ? 'opaque'
  : T extends Callable ? TemplateOrSignature<T, RegisteredMatches<T>>
  : IsArrayOrTuple<T> extends true ? 'array'
  : RegisteredMatches<T> extends never ?
    T extends Template ? FixedBody<T>
    : // A copy of the public members is no instance of a class that has private ones.
    PublicMembers<T> extends T ? 'members'
    : 'opaque'
  : RegisteredMatches<T>;

// A copy of a body would lose the slots that it reads, so only one that reads none is entered.
type FixedBody<F extends Template> =
  IgnoresArguments<F> extends true ? Match<WithBody<ParamsOf<F>>, [F['type']]> : 'opaque';

type IgnoresArguments<F extends Template> = Identical<F['type'], Instantiate<F, Variable<0>[]>>;

interface WithBody<Params extends readonly unknown[]> extends Template<[body: unknown]> {
  readonly type: Identical<Params, readonly unknown[]> extends true ? Constant<this[0]>
  : Template<Params> & Readonly<Record<'type', this[0]>>;
}

type Opaque = Primitive | CompileError | UseDefault | OpaqueRegistry[keyof OpaqueRegistry];

// Function types are alike by nature, so several templates may fit one; its signature is then as
// good.
type TemplateOrSignature<T, Found extends Match> =
  NoInfer<Found> extends never ? SignatureOf<T>
  : Unambiguous<Found> extends CompileError ? SignatureOf<T>
  : Found;

// `never` fits every member without a comparison.
type PublicMembers<T> = { [Key in keyof T]: never };

// A subclass of `Array`, or a branded array, maps to a plain object.
type IsArrayOrTuple<T> =
  T extends readonly unknown[] ?
    { [Index in keyof T]: 0 } extends readonly unknown[] ?
      true
    : false
  : false;

/** The one signature of a function or a constructor. */
export interface Signature<
  Kind = 'call' | 'new',
  This = unknown,
  Params = unknown[],
  Result = unknown,
> {
  kind: Kind;
  this: This;
  params: Params;
  result: Result;
}

// The compiler accepts any function as `(...args: never) => any` unseen, and `object` spares it
// from comparing the inferred signature, which for a generic method means comparing its result.
type SignatureOf<T> =
  T extends (...args: never) => any ?
    [T] extends [((this: infer This, ...args: infer Params) => infer Result) | object] ?
      IfWhole<T, (this: This, ...args: Params) => Result, Signature<'call', This, Params, Result>>
    : never
  : T extends new (...args: infer Params) => infer Result ?
    IfWhole<T, new (...args: Params) => Result, Signature<'new', unknown, Params, Result>>
  : 'opaque';

// Overloads, type parameters and type predicates do not survive being taken apart.
type IfWhole<T, Rebuilt, Parts> =
  [keyof T] extends [never] ?
    Identical<T, Rebuilt> extends true ?
      Parts
    : 'opaque'
  : Rebuilt & PublicMembers<T> extends T ? Parts
  : 'opaque';
