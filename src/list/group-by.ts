import type { CompileError } from '../core/compile-error.js';
import type { Digit } from '../core/internal/decimal.js';
import type { IsOneKey, OneKeyFor, Spelling } from '../core/internal/keys.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { Template } from '../templates/internal/constraint.js';
import type { Gather } from './internal/gather.js';
import type { Results } from './internal/results.js';
import type { Indexed, Indices } from './internal/shape.js';

/**
 * Sorts the elements of a list into groups. The result is an object type with one list for each
 * key. Each list keeps the order of its elements.
 *
 * @typeParam L - The list: a tuple without optional or rest elements.
 * @typeParam F - A template that gives the key of one element.
 * @throws `the template must give one literal key`, if it gives a type such as `string` or a union.
 * @throws `the list has no fixed length`, for an array, or a tuple with an optional or rest
 *   element.
 * @throws `the list has more than 9000 elements`.
 * @example
 * type Routes = [['get', '/'], ['post', '/'], ['get', '/me']];
 * type Gets = List.GroupBy<Routes, Op.List.First>['get'];
 * //=> [['get', '/'], ['get', '/me']]
 */
export type GroupBy<L extends readonly unknown[], F extends Template<[L[number]]>> =
  Grouped<L, F> extends unknown ? Bounded<Grouped<L, F>, { [key: PropertyKey]: L[number][] }>
  : never;

type Grouped<L extends readonly unknown[], F extends Template> =
  L extends unknown ?
    Results<L, F> extends infer Names extends Indexed ?
      ByNames<L, Names, Indices<L>>
    : never
  : never;

type ByNames<L extends Indexed, Names extends Indexed, Keys extends string> =
  Names extends CompileError ? Names
  : [NoKeys<Names, Keys>] extends [never] ? Groups<L, Names, IndicesByName<Names, Keys>, Keys>
  : NoKeys<Names, Keys>;

// The compiler copies a union each time that another key of a mapped type gets the same name, which
// takes quadratic time. So a long list is grouped a hundred at a time, and those tables are merged.
type IndicesByName<Names extends Indexed, Keys extends string> =
  '100' extends Keys ? ByHundreds<Names, Keys, Digit> : TableOf<Names, Keys>;

type TableOf<Names extends Indexed, Keys extends string> = {
  [Index in Keys as Spelling<Names[Index]>]: Index;
};

// The digits are a parameter, so that the hundred indices are not written out on every import.
type ByHundreds<Names extends Indexed, Keys extends string, D extends string> =
  NoInfer<Keys> extends unknown ?
    Merged<
      | Rows<TableOf<Names, Keys & (D | `${D}${D}`)>>
      | RowsOfHundred<Names, Keys, D | `${D}${D}`, `${D}${D}`>
    >
  : never;

type RowsOfHundred<
  Names extends Indexed,
  Keys extends string,
  Hundreds extends string,
  Rest extends string,
> =
  Hundreds extends unknown ?
    `${Hundreds}00` extends Keys ?
      Rows<TableOf<Names, Keys & `${Hundreds}${Rest}`>>
    : never
  : never;

type Rows<Table, Name = keyof Table> = Name extends keyof Table ? Row<Name, Table[Name]> : never;

interface Row<Name, Group> {
  name: Name & PropertyKey;
  group: Group;
}

type Merged<Each extends Row<any, unknown>> = { [One in Each as One['name']]: One['group'] };

type NoKeys<Names extends Indexed, Index extends string> =
  Index extends unknown ?
    IsOneKey<Names[Index]> extends true ?
      never
    : CompileError<
        'the template must give one literal key: give a string, a number or a unique symbol',
        Names[Index]
      >
  : never;

// The conditional keeps this helper's name out of the result.
type Groups<L extends Indexed, Names extends Indexed, Table, Keys> =
  Table extends unknown ?
    {
      [Name in keyof Table as OneKeyFor<Names[Table[Name] & string]>]: Gather<
        { [Index in Table[Name] & string]: [L[Index]] },
        Keys
      >;
    }
  : never;
