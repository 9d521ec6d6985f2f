import type { CompileError } from '../core/compile-error.js';
import type { Digit } from '../core/internal/decimal.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { Opened } from './internal/open.js';
import type { Progress, Scan, Visitor } from './internal/scan.js';
import type { Indexed, Indices, IsWalkable } from './internal/shape.js';

/**
 * Joins the elements into one string type. A list without a fixed length gives `string`.
 *
 * @typeParam L - A list of strings, numbers, bigints or booleans.
 * @typeParam Separator - The text between two elements.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Path = List.Join<['users', number, 'posts'], '/'>;
 * //=> `users/${number}/posts`
 */
export type Join<L extends readonly (Printable | undefined)[], Separator extends string> =
  Joined<L, Separator> extends unknown ? Bounded<Joined<L, Separator>, string> : never;

/** What a template literal can print. */
export type Printable = string | number | bigint | boolean;

type Joined<L extends readonly unknown[], Separator extends string> =
  L extends unknown ?
    IsWalkable<L> extends true ?
      Separator extends unknown ?
        Scan<Indices<L>, Append<L, Indices<L>, Separator>, ''>
      : never
    : Opened<L> extends CompileError ? Opened<L>
    : string
  : never;

interface Append<L extends Indexed, Keys, Separator extends string> extends Visitor {
  readonly type: Progress<`${this[0]}${Block<Pieces<L, Keys, Separator, this[1]>>}`, false>;
}

type Pieces<L extends Indexed, Keys, Separator extends string, Prefix extends string> = {
  [Units in Digit]: Piece<L, Keys, Separator, `${Prefix}${Units}`>;
};

type Piece<L extends Indexed, Keys, Separator extends string, Index extends string> =
  Index extends Keys ? `${Index extends '0' ? '' : Separator}${Text<L[Index]>}` : '';

type Text<T> =
  T extends Printable ?
    unknown extends T ?
      string
    : T
  : '';

type Block<Ten extends Record<Digit, string>> =
  `${Ten['0']}${Ten['1']}${Ten['2']}${Ten['3']}${Ten['4']}${Ten['5']}${Ten['6']}${Ten['7']}${Ten['8']}${Ten['9']}`;
