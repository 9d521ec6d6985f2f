// The laws' own comparison of two types. It uses nothing from the library. The compiler's relations
// will not do alone: assignability overlooks `any` and `readonly`, and both it and identity stop
// below three arrays. So each place is visited, and the compiler is asked about that place.

/**
 * Whether two types have the same contents and modifiers everywhere. An intersection is the same as
 * its merged form. Of overloads, only the last is entered.
 */
export type Same<A, B> = Walk<Both<A, B>, never>;

export type IsAny<T> = 0 extends 1 & NoInfer<T> ? true : false;

export type Mutual<A, B> = [A, B, IsAny<A>] extends [B, A, IsAny<B>] ? true : false;

export type Identical<A, B> =
  (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;

interface Both<A = unknown, B = unknown> {
  a: A;
  b: B;
}

// `Todo` is a union of the pairs on one level, with `false` among them once two types differ.
type Walk<Todo, Done> =
  [Todo] extends [never] ? true
  : false extends Todo ? false
  : Walk<Fresh<Inside<Todo, Done | Todo>, Done | Todo>, Done | Todo>;

type Fresh<Each, Done> =
  Each extends unknown ?
    IsOneType<Each | Done, Done> extends true ?
      never
    : Each
  : never;

// Two instances of an interface make a union unless their arguments are one object in the compiler.
type IsOneType<A, B> = Identical<NoInfer<Both<A, 0> | Both<B, 0>>, NoInfer<Both<B, 0>>>;

type Inside<Each, Done> =
  Each extends Both ?
    IsOneType<Each['a'], Each['b']> extends true ? never
    : Mutual<Each['a'], Each['b']> extends false ? false
    : | Paired<Each['a'], Each['b'], Done>
      | (true extends IsOnly<Each['b'], Each['b']> ? never : Paired<Each['b'], Each['a'], Done>)
  : never;

// Each member of a union goes with its like. Where it has several, one of them must be the same.
type Paired<Each, Others, Done> =
  Each extends string | number | bigint | boolean | symbol | null | undefined | void ? never
  : IsOneType<Each | Others, Others> extends true ? never
  : Likes<Each, Others> extends infer Found ?
    [Found] extends [never] ? never
    : true extends IsOnly<Found, Found> ? Parts<Each, Found>
    : true extends EachWalk<Each, Found, Done> ? never
    : false
  : never;

type Likes<One, Others> =
  Others extends unknown ?
    Mutual<One, Others> extends true ?
      Others
    : never
  : never;

type IsOnly<Each, All> = Each extends unknown ? IsOneType<Each, All> : never;

type EachWalk<One, Others, Done> =
  Others extends unknown ? Walk<Fresh<Parts<One, Others>, Done>, Done> : never;

type Parts<A, B> =
  Contents<A, B> | Calls<A, B> | Properties<A, B, OwnKeys<A, keyof A> | OwnKeys<A, NamedKeys<A>>>;

type Contents<A, B> =
  [A, B] extends [readonly (infer X)[], readonly (infer Y)[]] ? Both<X, Y> | Lasts<A, B>
  : [A, B] extends [ReadonlyMap<infer K, infer X>, ReadonlyMap<infer L, infer Y>] ?
    Both<K, L> | Both<X, Y>
  : [A, B] extends [ReadonlySet<infer X>, ReadonlySet<infer Y>] ? Both<X, Y>
  : [A, B] extends [Promise<infer X>, Promise<infer Y>] ? Both<X, Y>
  : never;

// What follows a rest element has no key.
type Lasts<A, B> =
  [A, B] extends [readonly [...infer Xs, infer X], readonly [...infer Ys, infer Y]] ?
    Both<X, Y> | Both<Xs, Ys>
  : never;

type Calls<A, B> =
  | ([A, B] extends (
      [(this: infer S, ...args: infer P) => infer X, (this: infer T, ...args: infer Q) => infer Y]
    ) ?
      Both<S, T> | Both<P, Q> | Both<X, Y>
    : never)
  | ([A, B] extends (
      [abstract new (...args: infer P) => infer X, abstract new (...args: infer Q) => infer Y]
    ) ?
      Both<P, Q> | Both<X, Y>
    : never);

// The methods of the standard containers say no more than their contents do.
type OwnKeys<T, Keys> = Exclude<
  Keys,
  T extends readonly unknown[] ? keyof unknown[]
  : T extends ReadonlySet<unknown> | ReadonlyMap<unknown, unknown> ? keyof Set<0> | keyof Map<0, 0>
  : T extends Promise<unknown> ? keyof Promise<0>
  : never
>;

type NamedKeys<T> = keyof { [Key in keyof T as {} extends Record<Key, 0> ? never : Key]: 0 };

type Properties<A, B, Key> =
  Key extends keyof A & keyof B ?
    Modifiers<Pick<A, Key>> extends Modifiers<Pick<B, Key>> ?
      Both<A[Key], B[Key]>
    : false
  : // `keyof` adds `number` to a string index signature, but not always to a mapped one.
  [number, string] extends [Key, keyof B] ? never
  : false;

type Modifiers<One> = [Identical<One, Readonly<One>>, {} extends One ? true : false];
