import type { IsUnion } from '../../core/classification.js';
import type { CompileError } from '../../core/compile-error.js';
import type { Identical } from '../../core/internal/identical.js';
import type { TryApply } from '../../templates/apply.js';
import type * as Containers from '../../templates/containers.js';
import type { Anatomy, Declared, Signature } from './anatomy.js';
import type { RegisteredMatches, Unambiguous } from './lookup.js';
import type { Match } from './match.js';
import type { Mention } from './mentions.js';
import type { Hit, Target } from './target.js';

/**
 * `T` with each target swapped for its replacement in `With`, all at once.
 *
 * The compiler works out properties, signatures and array elements only on demand, so recursion
 * through them ends by itself. Tuples and templates are rebuilt at once: `Path` holds those that are
 * under way, to notice a recursive alias.
 */
export type Substitute<
  T,
  Targets extends Target,
  With extends unknown[],
  Path extends unknown[] = [],
> =
  Hit<T, Targets> extends never ?
    HoldsDirectly<T, Targets> extends true ? Properties<T, Targets, With>
    : Mention<T, Targets> extends 'none' ? T
    : IsRegisteredUnion<T> extends true ? Enter<T, RegisteredMatches<T>, Targets, With, Path>
    : SubstituteMembers<T, Targets, With, Path>
  : With[Hit<T, Targets>];

// The common case, a plain object with a target as a property, needs no search.
type HoldsDirectly<T, Targets extends Target> =
  RegisteredMatches<T> extends never ? EachHoldsDirectly<T, Targets> : false;

type EachHoldsDirectly<T, Targets extends Target> =
  T extends unknown ?
    Anatomy<T> extends 'members' ?
      Hits<T[keyof T], Targets> extends never ? false
      : Hit<T, Targets> extends never ? true
      : false
    : false
  : never;

// An `undefined` may only be the mark of an optional property.
type Hits<Values, Targets extends Target> = Values extends undefined ? never : Hit<Values, Targets>;

type IsRegisteredUnion<T> = RegisteredMatches<T> extends never ? false : IsUnion<T>;

type SubstituteMembers<T, Targets extends Target, With extends unknown[], Path extends unknown[]> =
  T extends unknown ?
    Hit<T, Targets> extends never ?
      Mention<T, Targets> extends 'none' ? T
      : Anatomy<T> extends 'members' ? Properties<T, Targets, With>
      : Enter<T, Anatomy<T>, Targets, With, Path>
    : With[Hit<T, Targets>]
  : never;

type Enter<T, Parts, Targets extends Target, With extends unknown[], Path extends unknown[]> =
  [Parts] extends [Signature] ? WithProperties<Call<Parts, Targets, With>, T, Targets, With>
  : IsPlainArray<T> extends true ? Lazily<T, Targets, With>
  : MustWait<T, Path> extends true ? Lazily<T, Targets, With>
  : [Parts] extends [Match] ? Instance<Unambiguous<Parts>, Targets, With, [...Path, [T]]>
  : Elements<T, Targets, With, [...Path, [T]]>;

type IsPlainArray<T> =
  T extends readonly unknown[] ? Identical<Readonly<T>, readonly T[number][]> : false;

// Deeper than this, the compiler's own limit is near.
type MustWait<T, Path extends unknown[]> =
  Path['length'] extends 8 ? true
  : true extends IsAmong<T, Path[number]> ? true
  : false;

type IsAmong<T, Boxes> = Boxes extends [infer Outer] ? Identical<T, Outer> : never;

// The conditionals keep these helpers' names out of the result.
type Properties<T, Targets extends Target, With extends unknown[]> =
  T extends unknown ? { [Key in keyof T]: Substitute<Declared<T, Key>, Targets, With> } : never;

type Elements<T, Targets extends Target, With extends unknown[], Path extends unknown[]> =
  T extends unknown ? { [Index in keyof T]: Substitute<Declared<T, Index>, Targets, With, Path> }
  : never;

type Instance<Found, Targets extends Target, With extends unknown[], Path extends unknown[]> =
  Found extends Match ? TryApply<Found['template'], Elements<Found['args'], Targets, With, Path>>
  : Found;

type Call<Parts extends Signature, Targets extends Target, With extends unknown[]> =
  Parts['kind'] extends 'new' ?
    new (...args: Params<Parts, Targets, With>) => Substitute<Parts['result'], Targets, With>
  : unknown extends Parts['this'] ?
    (...args: Params<Parts, Targets, With>) => Substitute<Parts['result'], Targets, With>
  : (
      this: Substitute<Parts['this'], Targets, With>,
      ...args: Params<Parts, Targets, With>
    ) => Substitute<Parts['result'], Targets, With>;

type Params<Parts extends Signature, Targets extends Target, With extends unknown[]> = Extract<
  Elements<Parts['params'], Targets, With, []>,
  readonly unknown[]
>;

type WithProperties<Rebuilt, T, Targets extends Target, With extends unknown[]> =
  [keyof T] extends [never] ? Rebuilt : Rebuilt & Properties<T, Targets, With>;

// A generic's arguments wait until they are needed only where its name is written out in an alias,
// so each generic that a recursive alias can pass through needs a line here.
type Lazily<T, Targets extends Target, With extends unknown[]> =
  [T] extends [readonly unknown[]] ? LazyElements<T, Targets, With>
  : RegisteredMatches<T> extends Match<infer F, [infer First, infer Second]> ?
    Identical<F, Containers.MapTemplate> extends true ?
      Map<Substitute<First, Targets, With>, Substitute<Second, Targets, With>>
    : Identical<F, Containers.ReadonlyMapTemplate> extends true ?
      ReadonlyMap<Substitute<First, Targets, With>, Substitute<Second, Targets, With>>
    : TooDeep<T>
  : RegisteredMatches<T> extends Match<infer F, [infer Only]> ?
    Identical<F, Containers.SetTemplate> extends true ? Set<Substitute<Only, Targets, With>>
    : Identical<F, Containers.ReadonlySetTemplate> extends true ?
      ReadonlySet<Substitute<Only, Targets, With>>
    : Identical<F, Containers.PromiseTemplate> extends true ?
      Promise<Substitute<Only, Targets, With>>
    : TooDeep<T>
  : TooDeep<T>;

type LazyElements<T extends readonly unknown[], Targets extends Target, With extends unknown[]> =
  IsPlainArray<T> extends true ?
    T extends unknown[] ?
      Substitute<T[number], Targets, With>[]
    : readonly Substitute<T[number], Targets, With>[]
  : T extends [infer A] ? [Substitute<A, Targets, With>]
  : T extends [infer A, infer B] ? [Substitute<A, Targets, With>, Substitute<B, Targets, With>]
  : T extends [infer A, infer B, infer C] ?
    [Substitute<A, Targets, With>, Substitute<B, Targets, With>, Substitute<C, Targets, With>]
  : TooDeep<T>;

type TooDeep<T> =
  [T] extends [unknown] ?
    CompileError<
      'this type contains itself, or nests generics over 8 deep: put an object type in between',
      T
    >
  : never;
