/** `Items` without as many leading elements as `Leading` has. Optional and rest elements count. */
export type After<Items, Leading> =
  Leading extends readonly [unknown, ...infer MoreLeading] ?
    Items extends readonly [] ? []
    : Items extends readonly [unknown?, ...infer Rest] ? After<Rest, MoreLeading>
    : Items
  : Items extends readonly unknown[] ? Items
  : never;

/** The first 0 to 8 elements of `Items`, by their number. */
export interface Prefixes<Items extends readonly unknown[]> {
  0: [];
  1: [Items[0]];
  2: [Items[0], Items[1]];
  3: [...this[2], Items[2]];
  4: [...this[3], Items[3]];
  5: [...this[4], Items[4]];
  6: [...this[5], Items[5]];
  7: [...this[6], Items[6]];
  8: [...this[7], Items[7]];
}

/** How many arguments a template can be given. */
export type Arity = keyof Prefixes<[]>;

/** Argument lists of every arity that satisfy any constraint. */
export type Padding = Prefixes<never[]>[Arity];
