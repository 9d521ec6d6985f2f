import type { NamedKeys } from './keys.js';
import type { Present } from './present.js';

/** Whether a list is an array or a tuple and no more: a brand or a subclass maps to an object. */
export type IsPlain<L> = Zeros<L> extends readonly unknown[] ? true : false;

/** `L` with every element present, and `0`. */
export type Zeros<L> = { [Index in keyof L]-?: 0 };

/** The keys that a brand or a subclass adds to a list. */
export type AddedKeys<L> = Exclude<NamedKeys<L>, keyof unknown[] | `${number}`>;

/** The array or tuple under a brand or a subclass. */
export type Plain<L> =
  L extends readonly unknown[] ?
    IsPlain<L> extends true ?
      L
    : Unbranded<L, { [Key in keyof L as Key extends AddedKeys<L> ? Key : never]: L[Key] }>
  : L;

// Inference sets aside a member of an intersection that is identical on both sides. Only this keeps
// labels, and elements that follow a rest.
type Unbranded<L extends readonly unknown[], Brand> =
  L extends Brand & (infer Base extends readonly unknown[]) ?
    IsPlain<Base> extends true ?
      Base
    : Reread<L>
  : Reread<L>;

type Reread<L extends readonly unknown[]> = L extends unknown[] ? ByIndex<L> : Readonly<ByIndex<L>>;

type ByIndex<L extends readonly unknown[], Read extends unknown[] = [], Count extends 0[] = []> =
  [Position<L, Count['length']>] extends [never] ?
    number extends L['length'] ?
      [...Read, ...L[number][]]
    : Read
  : ByIndex<L, Appended<Read, L, Position<L, Count['length']>>, [...Count, 0]>;

// A tuple names its positions with strings, and an interface with numbers.
type Position<L, Index extends number> = NamedKeys<L> & (Index | `${Index}`);

type Appended<Read extends unknown[], L, Index extends keyof L> =
  {} extends Pick<L, Index> ? [...Read, Present<L, Index>?] : [...Read, L[Index]];
