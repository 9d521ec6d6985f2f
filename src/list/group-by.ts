import type { CompileError } from '../core/compile-error.js';
import type { IsOneKey, OneKeyFor, Spelling } from '../core/internal/keys.js';
import type { Bounded } from '../core/internal/undecided.js';
import type { Template } from '../templates/internal/constraint.js';
import type { Gather } from './internal/gather.js';
import type { Results } from './internal/results.js';
import type { Indexed, Indices } from './internal/shape.js';

/**
 * An object with a list for each key, which is what `F` gives for an element.
 *
 * @example
 * type Routes = [['get', '/'], ['post', '/'], ['get', '/me']];
 * type Gets = List.GroupBy<Routes, Op.List.First>['get']; //=> [['get', '/'], ['get', '/me']]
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
  : [NoKeys<Names, Keys>] extends [never] ?
    Groups<L, Names, { [Index in Keys as Spelling<Names[Index]>]: Index }, Keys>
  : NoKeys<Names, Keys>;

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
