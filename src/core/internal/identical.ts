/**
 * The compiler's own identity relation, which it uses to compare two undecided conditionals.
 * It does not wait for a type parameter inside `A` or `B`: `T[]` and `string[]` differ at once. And
 * it can take an open tuple for an array. `IsSame` has neither fault, and costs more where the
 * types match.
 */
export type Identical<A, B> =
  (<Probe>() => Probe extends A ? 1 : 2) extends <Probe>() => Probe extends B ? 1 : 2 ? true
  : false;

/** Whether `T` is identical to one of a path's types, which are boxed so that none swallows another. */
export type IsOnPath<T, Path extends unknown[]> =
  true extends EachIsIdentical<T, Path[number]> ? true : false;

type EachIsIdentical<T, Boxes> = Boxes extends [infer Outer] ? Identical<T, Outer> : never;

/**
 * Whether `A` and `B` are one and the same type to the compiler, and not merely alike. It never looks
 * inside them: two boxes make a union unless they hold the very same type. Without `NoInfer`,
 * identity would infer from one side to the other.
 */
export type SameReference<A, B> = Identical<NoInfer<Box<A> | Box<B>>, NoInfer<Box<B>>>;

/** {@link SameReference}, for each member of the union `Each` by itself. */
export type EachIsSameReference<Each, T> = Each extends unknown ? SameReference<Each, T> : never;

/** A test of a box does not wait for a type parameter in it. */
export interface Box<out T> {
  boxed: T;
}

/** {@link Identical}, which the compiler does not try on `A` and `B` while `Input` is generic. */
export type IdenticalOnceKnown<Input, A, B> =
  NoInfer<Input> extends unknown ? Identical<A, B> : never;
