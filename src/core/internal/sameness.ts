import type { Identical, SameReference } from './identical.js';
import type { Overloads } from './overloads.js';
import type { Primitive } from './primitive.js';

/** `IsSame` at half the cost, which waits for a type parameter even against itself. */
export type IsSameOnceKnown<A, B> =
  // `NoInfer` stops distribution at half the cost of brackets.
  (NoInfer<A> extends B ? true : false) extends false ? false : IsSameGivenAssignable<A, B>;

/** `IsSame`, for an `A` that may be assignable to `B`. */
export type IsSameGivenAssignable<A, B> =
  SameReference<A, B> extends true ? true
  : // Assignability waits for type parameters, and tells apart open tuples that identity confuses.
  ([A, B] extends [B, A] ? true : false) extends false ? false
  : Identical<A, B> extends true ? Identical<Calls<A>, Calls<B>>
  : Identical<Padded<A>, Padded<B>> extends true ? Identical<Calls<A>, Calls<B>>
  : false;

// Identity first compares the kinds of its operands, so an enum differs from the union of its members,
// and `T` from a union with its twin. Padded, both are a union of intersections.
type Padded<T> = unknown extends T ? T : (T extends Primitive ? T : T & Pad) | '~metakind/pad'[];

interface Pad {
  readonly '~metakind/pad': 0;
}

/** What identity ignores: the order of overloads, and a `this` that only one side declares. */
export type Calls<T> =
  T extends (this: infer This, ...args: never) => unknown ? [This, Overloads<T>] : never;
