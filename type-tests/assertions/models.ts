// Types that are hard to search. Each `{ id: 1 }` that a test writes is a type of its own, so two
// instances of these are alike without being the very same type.

/** The compiler's identity does not see `T`. */
export type Report<T> = { years: { months: { days: { total: T }[] }[] }[] };

export interface Grows<T> {
  value: T;
  left: Grows<[T]>;
  right: Grows<T[]>;
}

/** `T` below `N` objects with the same key, with an array between each two. */
export type Chain<N, T, Done extends 0[] = []> =
  N extends Done['length'] ? T : { next: Chain<N, T, [...Done, 0]>[] };

/** There are two to the power of `N` paths to `T`. */
export type Diamond<N, T, Done extends 0[] = []> =
  N extends Done['length'] ? T
  : { [Key in `${'left' | 'right'}${Done['length']}`]: Diamond<N, T, [...Done, 0]> };

export interface Builder<T> {
  select<U>(pick: (row: T) => U): Builder<U>;
  pairs(): Builder<[T, T]>;
  pages(): Builder<T[]>;
  run(): Promise<T>;
}
