import type { NamedKeys } from './keys.js';
import type { Present } from './present.js';

/** Whether a list is an array or a tuple and no more. A brand or a subclass maps to an object. */
export type IsPlain<L extends readonly unknown[]> =
  number extends L['length'] ?
    Zeros<L> extends readonly unknown[] ?
      true
    : false
  : number extends [...L]['length'] ? false
  : true;

/** `L` with every element present, and `0`. */
export type Zeros<L> = { [Index in keyof L]-?: 0 };

/** The keys that a brand or a subclass adds to a list. */
export type AddedKeys<L> = Exclude<NamedKeys<L>, keyof unknown[] | `${number}`>;

/** The array or tuple under a brand or a subclass. */
export type Plain<L> =
  L extends readonly unknown[] ?
    IsPlain<L> extends true ?
      L
    : Reread<Unbranded<L>>
  : L;

/**
 * `L` without its brand, or `L` if that cannot be taken off. Inference sets aside a member of an
 * intersection that is identical on both sides. Only this keeps labels, and elements after a rest.
 */
export type Unbranded<L> = L extends Brand<L> & (infer Base extends readonly unknown[]) ? Base : L;

type Brand<L, Keys = AddedKeys<L>> = { [Key in keyof L as Key extends Keys ? Key : never]: L[Key] };

type Reread<L> =
  L extends readonly unknown[] ?
    IsPlain<L> extends true ? L
    : L extends unknown[] ? ByIndex<L>
    : Readonly<ByIndex<L>>
  : never;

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

/** Whether a list has no optional or rest element. */
export type IsFixed<L extends readonly unknown[]> =
  number extends L['length'] ? false
  : `${L['length']}` & keyof L extends never ? true
  : false;
