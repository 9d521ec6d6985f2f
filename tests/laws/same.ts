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
    : true extends IsOnly<Found, Found> ? Opened<Each, Found>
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
  Others extends unknown ? Walk<Fresh<Opened<One, Others>, Done>, Done> : never;

// An optional member that only `B` has would go unseen.
type Opened<A, B> = [keyof B] extends [keyof A] ? Parts<A, B> : false;

// The methods of the standard containers say no more than their contents do.
type Parts<A, B> =
  A extends readonly unknown[] ?
    | Elements<A, B>
    | Positions<A, B, keyof A & `${number}`>
    | Properties<A, B, KeysBeyond<A, keyof unknown[] | `${number}`>>
  : A extends Function ? Calls<A, B> | Properties<A, B, keyof A>
  : A extends { has: Function; forEach: Function } ?
    Both<Visited<A>, Visited<B>> | Properties<A, B, KeysBeyond<A, keyof Set<0> | keyof Map<0, 0>>>
  : A extends { finally: Function } ?
    Both<Promised<A>, Promised<B>> | Properties<A, B, KeysBeyond<A, keyof Promise<0>>>
  : Properties<A, B, keyof A | (string extends keyof A ? NamedKeys<A> : never)>;

// The intersection makes the keys of all arrays one union, for which the compiler knows the answer.
type KeysBeyond<T, Standard> = Exclude<keyof T & PropertyKey, Standard>;

// What follows a rest element has no key.
type Elements<A extends readonly unknown[], B> =
  number extends A['length'] ?
    [A, B] extends [readonly [...infer Xs, infer X], readonly [...infer Ys, infer Y]] ?
      Both<X, Y> | Both<Xs, Ys> | Both<A[number], B[number & keyof B]>
    : Both<A[number], B[number & keyof B]>
  : never;

// Assignability has seen to the modifiers of a list.
type Positions<A, B, Index> = Index extends keyof A & keyof B ? Both<A[Index], B[Index]> : false;

type Visited<T> =
  T extends { forEach(visit: (value: infer Value, key: infer Key, all: any) => void): void } ?
    [Key, Value]
  : T;

type Promised<T> = T extends Promise<infer Value> ? Value : T;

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
