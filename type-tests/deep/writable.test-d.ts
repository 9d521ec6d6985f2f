import type { Deep } from 'metakind';
import { test } from 'vitest';
import { holds } from './models.js';
import type * as M from './models.js';
import type { Same } from './models.js';

test('properties, arrays, tuples, maps and sets', () => {
  holds<Same<Deep.Writable<{ readonly a?: readonly { readonly b: 1 }[] }>, { a?: { b: 1 }[] }>>();
  holds<Same<Deep.Writable<readonly [1, (readonly [2])?]>, [1, [2]?]>>();
  holds<Same<Deep.Writable<ReadonlyMap<readonly 1[], ReadonlySet<2>>>, Map<1[], Set<2>>>>();
  holds<Same<Deep.Writable<M.Safe<readonly 1[]>>, M.Safe<1[]>>>();
  holds<Same<Deep.Writable<readonly [any, unknown, never]>, [any, unknown, never]>>();
});

test('it undoes Deep.Readonly, for a subtype and a recursive type too', () => {
  type Undone<T> = Deep.Writable<Deep.Readonly<T>>;
  holds<Same<keyof Undone<Map<1, 2> & { own: 3 }>, keyof Map<1, 2> | 'own'>>();
  holds<Same<keyof Undone<Set<1> & { own: 3 }>, keyof Set<1> | 'own'>>();
  holds<Same<keyof Undone<M.Folder>['children'][0]['children'][0]['children'], keyof 1[]>>();
  holds<Same<Extract<Undone<M.Formula>, ['not', unknown]>[0], 'not'>>();
});

test('what is no data stays whole', () => {
  holds<Same<Deep.Writable<Readonly<M.Whole>>, M.Whole>>();
  holds<Same<Deep.Writable<M.Account>, M.Account>>();
});

test('generic code writes what the constraint promises', () => {
  return <Row extends { readonly tags: readonly string[] }>(row: Deep.Writable<Row>) =>
    row.tags.push('new');
});

test('a read-only tuple of one element may hold itself', () => {
  type Wrapped = readonly [Wrapped | Date];
  holds<Same<keyof Deep.Writable<Wrapped>, keyof [1]>>();
});
