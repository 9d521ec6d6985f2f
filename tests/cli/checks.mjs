// Checks that run in `npm test` for some inputs, and among the slow tests for the rest.
import { expect } from 'vitest';
import { project } from './project.mjs';

const models = `
import type { Secret } from './secret.js';
interface Hidden { hidden: true }
export enum Side { Left, Right }
export interface Page<T, Cursor = T[]> { items: T[]; cursor: Cursor }
export class Cache<Key extends object, Value = { owner: Key }> { private entries = new WeakMap<Key, Value>(); size = this.entries }
export interface Column<Row, Key extends keyof Row> { row: Row; key: Key }
export interface Locked<T extends Secret, S extends Side = Side.Left> { locked: T; side: S }
export interface Shy<T extends Hidden = Hidden> { shy: T }
export interface Map<T> { drawn: T }
export namespace Page { export interface Header<T> { title: T } }
export interface PageHeader<T> { heading: T }
export interface Job<T> { run(): T }
export interface SlowJob<T> extends Job<Promise<T>> {}
export interface Crate<T> { tray: T }
export interface Rows<T> extends Array<T> {}
export interface Wide<A, B, C, D, E, F, G, H, I> { all: [A, B, C, D, E, F, G, H, I] }
export type Outcome<T> = { ok: true; value: T } | { ok: false };
export type Flag<T> = T extends string ? 1 : 0;
export type OneOrMany<T> = T | T[];
export type Pages<T> = Page<T[]>;
export default interface Tray<T> { tray: T }`;
export const files = {
  'models.ts': models,
  'secret.ts': 'export interface Secret { code: number }',
};

export async function checkModels(version) {
  const shop = project(version, { files });
  const { status, stderr } = await shop.run('register', './models.ts', '--out', 'src/kinds.ts');
  expect(status, stderr).toBe(0);
  await expect(`${stderr}\n${shop.read('src/kinds.ts')}`).toMatchFileSnapshot(
    'models.snapshot.txt',
  );
  const imports =
    "import type * as S from './models.js'; import type * as K from './src/kinds.js';";
  expect(
    await shop.errors(imports, [
      ['M.Apply<K.CacheTemplate, [Date]>', 'S.Cache<Date>'],
      ['M.CanApply<K.LockedTemplate, [string]>', 'false'],
      ['M.Rebind<S.Page<1>, [2, M.UseDefault]>', 'S.Page<2>'],
      ['M.Rebind<S.default<1>, [2]>', 'S.default<2>'],
      ['M.Rebind<1[], [2]>', '2[]'],
      ['M.Rebind<S.Job<1>, [2]>', 'S.Job<2>'],
      ['M.IsCompileError<M.Rebind<S.SlowJob<1>, [2]>>', 'true'],
      ['M.Rebind<S.SlowJob<1>, [2], K.SlowJobTemplate>', 'S.SlowJob<2>'],
      ['M.Replace<S.SlowJob<Date>, Date, 2>', 'S.SlowJob<2>'],
      ['M.Rebind<S.Crate<1>, [2]>', 'S.Crate<2>'],
      ["M.Apply<K.FlagTemplate, ['a']>", '1'],
    ]),
  ).toBe('');
}

/** `type` is one of the package's generics, with `§` for an argument. */
export async function checkPackage(name, type, least) {
  const shop = project('7.1', { packages: [name] });
  const { stderr } = await shop.run('register', name, '--out', 'kinds.ts');
  expect(Number(/(\d+) registered\.\n$/.exec(stderr)?.[1])).toBeGreaterThanOrEqual(least);
  const claim = [
    `M.Replace<${type.replace('§', 'Date')}, Date, string>`,
    type.replace('§', 'string'),
  ];
  expect(await shop.errors(`import type * as P from '${name}';`, [claim])).toBe('');
}
