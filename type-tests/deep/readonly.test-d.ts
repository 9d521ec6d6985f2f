import type { CompileError, Deep } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';
import { holds } from './models.js';
import type * as M from './models.js';
import type { Same } from './models.js';

test('properties, arrays, tuples, maps, sets and promises', () => {
  holds<Same<Deep.Readonly<{ a?: { b: 1 } | null }>, { readonly a?: { readonly b: 1 } | null }>>();
  holds<Same<Deep.Readonly<Record<string, 1[]>>, { readonly [key: string]: readonly 1[] }>>();
  holds<
    Same<Deep.Readonly<[1[], 2?, ...3[][]]>, readonly [readonly 1[], 2?, ...(readonly 3[])[]]>
  >();
  holds<Same<Deep.Readonly<[]>, readonly []>>();
  holds<
    Same<Deep.Readonly<Map<1[], Set<2[]>>>, ReadonlyMap<readonly 1[], ReadonlySet<readonly 2[]>>>
  >();
  holds<Same<Deep.Readonly<Promise<1[]>>, Promise<readonly 1[]>>>();
  holds<Same<Deep.Readonly<Iterable<1[]>>, Iterable<readonly 1[]>>>();
  holds<Same<Deep.Readonly<1[][][][][][]>[0][0][0][0], readonly (readonly 1[])[]>>();
});

test('any, unknown, never and an error stay', () => {
  holds<Same<Deep.Readonly<any>, any>>();
  holds<Same<Deep.Readonly<[any, unknown, never]>, readonly [any, unknown, never]>>();
  holds<Same<Deep.Readonly<CompileError<'earlier'>>, CompileError<'earlier'>>>();
});

test('functions, value objects, platform objects and private classes stay whole', () => {
  holds<Same<Deep.Readonly<M.Whole>, Readonly<M.Whole>>>();
  holds<Same<Deep.Readonly<M.Account>, M.Account>>();
  class Cache extends Map<string, 1[]> {
    #hits = 0;
  }
  holds<Same<Deep.Readonly<Cache>, Cache>>();
});

test('a model that only looks like one of those is data', () => {
  type Lookalikes =
    | { name: string; message: string }
    | { toJSON: string }
    | { valueOf: number }
    | { size: number; has: boolean }
    | { length: number }
    | { subscribe: boolean; pipe: string }
    | { toJSON(): { id: 1 } }
    | { toJSON(): any }
    | (Error & { code: 1 });
  type IsFrozen<T> = T extends unknown ? Same<Deep.Readonly<T>, Readonly<T>> : never;
  holds<IsFrozen<Lookalikes>>();
});

test('a subtype of a container keeps the members that it adds', () => {
  holds<Same<Deep.Readonly<1[][] & { total: 2[] }>['total'], readonly 2[]>>();
  holds<Same<Deep.Readonly<1[][] & { total: 2[] }>[number], readonly 1[]>>();
  interface Tags extends Set<1[]> {
    label: string;
  }
  holds<Same<keyof Deep.Readonly<Tags>, keyof ReadonlySet<1> | 'label'>>();
  interface Rows extends Array<[Rows]> {
    total: 1;
  }
  holds<Same<Deep.Readonly<Rows>[0][0]['total'], 1>>();
  holds<Same<Deep.Readonly<Promise<1[]> & { id: 2[] }>['id'], readonly 2[]>>();
});

test('an interface that adds nothing to an array is that array', () => {
  interface Row extends Array<1[]> {}
  holds<Same<Deep.Readonly<Row>, readonly (readonly 1[])[]>>();
  interface Nested extends Array<Nested | Date> {}
  const nested: Deep.Readonly<Nested> = [[new Date()]] as const;
  return nested;
});

test('tuples and generics that nest 8 deep are rebuilt in full', () => {
  type Four<T> = [[[[label: T, other?: 2]]]];
  type Inner = Deep.Readonly<Four<Four<1>>>[0][0][0][0][0][0][0];
  holds<Same<Inner, readonly [1, 2?]>>();
  type Safes<T> = M.Safe<M.Safe<M.Safe<M.Safe<T>>>>;
  holds<Deep.Readonly<Safes<Safes<1>>> extends M.Safe<unknown> ? true : false>();
  expectError<Deep.Readonly<M.Safe<Safes<Safes<1>>>>>().toSay<'over 8 deep'>();
});

test('the result for a subtype is assignable to the result for its base', () => {
  type Shared = M.Folder & { owner: string };
  return (shared: Deep.Readonly<Shared>): Deep.Readonly<M.Folder> => shared;
});

test('a registered generic is entered, and registering it unlocks none of its properties', () => {
  holds<Same<Deep.Readonly<M.Safe<1[]>>, M.Safe<readonly 1[]>>>();
  holds<Same<keyof Deep.Readonly<M.Pile<1>>, keyof (readonly 1[]) | 'pileName'>>();
  holds<Same<Deep.Readonly<M.Labelled<1[]>>, { readonly labelledValue: readonly 1[] }>>();
  holds<
    Same<
      Deep.Readonly<M.Page<1[]>>,
      {
        readonly pageItems: readonly (readonly 1[])[];
        readonly fetched: bigint;
        readonly first: () => readonly 1[];
      }
    >
  >();
});

test('recursive types stay recursive', () => {
  type Child = Deep.Readonly<M.Folder>['children'][0]['children'][0]['children'][0];
  holds<Same<Pick<Child, 'name'>, { readonly name: string }>>();
  const loose: Deep.Readonly<M.Loose> = [{ a: [new Date()] }] as const;
  const formula: Deep.Readonly<M.Formula> = ['and', ['not', ['=', new Date(), ['and']]]] as const;
  // @ts-expect-error A number is no formula.
  const wrong: Deep.Readonly<M.Formula> = ['and', ['not', ['=', 1, ['and']]]] as const;
  holds<Same<Extract<typeof formula, unknown[]>, never>>();
  type Branch = Exclude<ReturnType<Deep.Readonly<M.Trie>['get']>, Date | undefined>;
  holds<Same<keyof Branch, keyof ReadonlyMap<1, 1>>>();
  return [loose, formula, wrong];
});

test('a tuple that holds itself keeps each element, and is locked or not', () => {
  type Term = 0 | [Term] | [1[], Term] | [2[], 3[], Term] | [4[], ...Term[]];
  type Outline<T> = { [Index in keyof T]: 0 extends T[Index] ? 'term' : T[Index] };
  type Locked =
    | readonly [readonly 1[], 'term']
    | readonly [readonly 2[], readonly 3[], 'term']
    | readonly [readonly 4[], ...'term'[]];
  type Open = [1[], 'term'] | [2[], 3[], 'term'] | [4[], ...'term'[]];
  holds<Same<Outline<Deep.Readonly<Term>>, 0 | readonly ['term'] | Locked>>();
  holds<Same<Outline<Deep.Writable<Term>>, 0 | ['term'] | Open>>();
});

test('an alias may hold itself through Iterable or PromiseLike, as ReactNode does', () => {
  type Markup = { tags: string[] } | Iterable<Markup> | PromiseLike<Markup>;
  type Inside<T> = T extends Iterable<infer Value> | PromiseLike<infer Value> ? Value : never;
  type Leaves = Extract<Inside<Inside<Deep.Readonly<Markup>>>, { tags: unknown }>;
  holds<Same<Leaves, { readonly tags: readonly string[] }>>();
  holds<Same<keyof Deep.Readonly<[1, 2, 3, 4, Markup]>, keyof (readonly [1, 2, 3, 4, 5])>>();
  return (props: { children: Markup }): Deep.Readonly<typeof props> => props;
});

test('Iterable and PromiseLike keep their names, and all their arguments', () => {
  holds<Same<Deep.Readonly<Iterable<1[]>>, Iterable<readonly 1[]>>>();
  holds<Same<Deep.Readonly<PromiseLike<1[]>>, PromiseLike<readonly 1[]>>>();
  type Counted = { [Symbol.iterator](): Iterator<1[], number> };
  type Last<T> = T extends { [Symbol.iterator](): Iterator<unknown, infer End> } ? End : never;
  holds<Same<Last<Deep.Readonly<Counted>>, number>>();
});

test('what nests without end and cannot wait is an error', () => {
  expectError<Deep.Readonly<M.Endless>>().toSay<'contains itself'>();
  type Nest = M.Safe<Nest | 1>;
  expectError<Deep.Readonly<Nest>>().toSay<'contains itself'>();
});

test('generic code gives a T, and reads what the constraint promises, frozen', () => {
  const view = <State>(state: State): Deep.Readonly<State> => state;
  const views = <State>(state: State): Deep.Readonly<{ all: [State] }> => ({ all: [state] });
  function read<Row extends { name: string; tags: string[] }>(
    row: Deep.Readonly<Row>,
    key: keyof Row,
  ) {
    const name: string = row.name;
    // @ts-expect-error The array is read-only for every `Row`.
    row.tags.push(name);
    return row[key];
  }
  const widen = <Base, Sub extends Base>(sub: Deep.Readonly<Sub>): Deep.Readonly<Base> => sub;
  // @ts-expect-error A view is not the thing itself.
  const thaw = <State>(state: Deep.Readonly<State>): State => state;
  return [view, views, read, widen, thaw];
});

test('a registered generic with data and methods cannot be its own argument', () => {
  type Pages = M.Page<Pages | 1>;
  expectError<Deep.Readonly<Pages>>().toSay<'contains itself'>();
});
