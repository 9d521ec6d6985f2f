import type { Identical } from '../../core/internal/identical.js';
import type { ConstructOverloads, Overloads } from '../../core/internal/overloads.js';

/** The only call signature, or the only construct signature, of a function. */
export interface Signature<
  Kind = 'call' | 'new' | 'abstract new',
  This = unknown,
  Params = readonly unknown[],
  Result = unknown,
> {
  kind: Kind;
  this: This;
  params: Params;
  result: Result;
}

/**
 * The signatures of a function, or `'rigid'` if it cannot be put together again from them: it is
 * overloaded, generic or a type predicate.
 *
 * @example
 * type One = SignaturesOf<() => Date>; //=> Signature<'call', unknown, [], Date>
 * type None = SignaturesOf<(value: unknown) => value is Date>; //=> 'rigid'
 */
export type SignaturesOf<F> =
  F extends abstract new (...args: never) => any ? IfRebuildable<F, CallOf<F> | ConstructOf<F>>
  : IfRebuildable<F, CallOf<F>>;

// The compiler accepts any function as `(...args: never) => any` unseen, and `object` spares it from
// comparing the inferred signature, which for a generic method means comparing its result.
type CallOf<F> =
  F extends (...args: never) => any ?
    [F] extends (
      [((this: infer This, ...args: infer P extends readonly unknown[]) => infer R) | object]
    ) ?
      Signature<'call', This, P, R>
    : never
  : never;

type ConstructOf<F> =
  [F] extends [(abstract new (...args: infer P extends readonly unknown[]) => infer R) | object] ?
    Signature<F extends new (...args: never) => any ? 'new' : 'abstract new', unknown, P, R>
  : never;

// Inference sees only the last overload, and erases type parameters. So the function is written out
// again from what was inferred. If the copy is not as good as `F`, something was lost.
type IfRebuildable<F, Inferred> =
  IsExact<F, Inferred> extends true ? Inferred
  : IsExact<F, Inferred> extends false ? 'rigid'
  : AsFunctionType<Extract<Inferred, Signature<'call'>>> &
    AsFunctionType<Exclude<Inferred, Signature<'call'>>> & { [Key in keyof F]: never } extends F ?
    Inferred
  : 'rigid';

// Identity is quick, but can speak only for a bare function. A `void` parameter is inferred as
// optional, which identity would hold against it.
type IsExact<F, Inferred> =
  [keyof F, Inferred] extends [never, Signature<'call'>] ?
    Identical<F, AsFunctionType<Inferred>> extends true ? true
    : true extends TakesVoid<Inferred['params' & keyof Inferred]> ? 'untold'
    : false
  : 'untold';

type TakesVoid<Params, Index = keyof Params & `${number}`> =
  Index extends keyof Params ?
    unknown extends Params[Index] ? false
    : void extends Params[Index] ? true
    : false
  : never;

type AsFunctionType<One> =
  [One] extends [never] ? unknown
  : One extends Signature<infer Kind, infer This, infer P extends readonly unknown[], infer R> ?
    Kind extends 'call' ?
      (this: This, ...args: P) => R
    : new (...args: P) => R
  : never;

/**
 * A `[params, result]` pair for each signature of a rigid function, and one for what it guards.
 *
 * @example
 * type Pairs = RigidSignatures<{ (at: Date): 1; (): 2 }>;
 * type Results = Pairs[1]; //=> 1 | 2
 */
export type RigidSignatures<F> =
  | (F extends (...args: never) => any ? Overloads<F>[number] | Guarded<F> : never)
  | (F extends abstract new (...args: never) => any ? ConstructOverloads<F>[number] : never);

type Guarded<F> =
  [F] extends [((value: any, ...rest: any) => value is infer Is) | object] ?
    [F] extends [((value: any, ...rest: any) => asserts value is infer Asserted) | object] ?
      [[Is, Asserted], never]
    : never
  : never;
