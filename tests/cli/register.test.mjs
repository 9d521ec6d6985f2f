import { expect, test } from 'vitest';
import { versions } from '../../scripts/compilers.mjs';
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
export interface Rows<T> extends Array<T> {}
export interface Wide<A, B, C, D, E, F, G, H, I> { all: [A, B, C, D, E, F, G, H, I] }
export type Outcome<T> = { ok: true; value: T } | { ok: false };
export type Flag<T> = T extends string ? 1 : 0;
export type OneOrMany<T> = T | T[];
export type Pages<T> = Page<T[]>;
export default interface Tray<T> { tray: T }`;
const files = { 'models.ts': models, 'secret.ts': 'export interface Secret { code: number }' };

test.each(versions)('a file of the project, with TypeScript %s', async (version) => {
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
      ["M.Apply<K.FlagTemplate, ['a']>", '1'],
    ]),
  ).toBe('');
});

test.each([
  ['rxjs', 'P.BehaviorSubject<§>', 35],
  ['immutable', 'P.Seq.Indexed<§>', 18],
  ['zod', 'P.ZodOptional<P.ZodCustom<§, 0>>', 200],
  ['lru-cache', 'P.LRUCache<string, §>', 20],
  ['sorted-btree', 'P.ISortedMap<string, §>', 15],
])('the whole of %s', async (name, type, least) => {
  const shop = project('7.1', { packages: [name] });
  const { stderr } = await shop.run('register', name, '--out', 'kinds.ts');
  expect(Number(/(\d+) registered\.\n$/.exec(stderr)?.[1])).toBeGreaterThanOrEqual(least);
  const claim = [
    `M.Replace<${type.replace('§', 'Date')}, Date, string>`,
    type.replace('§', 'string'),
  ];
  expect(await shop.errors(`import type * as P from '${name}';`, [claim])).toBe('');
});

test('a package with export =, one with @types, and a global', async () => {
  const shop = project('6.0', {
    packages: ['denque'],
    files: {
      'node_modules/tray/index.js': 'throw new Error("the package was run")',
      'node_modules/@types/tray/index.d.ts':
        "import type { Item } from './item.js'; export interface Tray<T extends Item> { item: T }",
      'node_modules/@types/tray/package.json': { name: '@types/tray', types: 'index.d.ts' },
      'node_modules/@types/tray/item.d.ts': 'export interface Item { id: number }',
    },
  });
  await shop.run('register', 'denque', '--out', 'a.ts');
  await shop.run('register', 'tray', '--out', 'b.ts');
  await shop.run('register', 'globalThis', 'ReadableStream', '--out', 'c.ts');
  expect(shop.read('b.ts')).toContain("from 'tray/item.js'");
  expect(
    await shop.errors("import type Denque from 'denque'; import type { Tray } from 'tray';", [
      ['M.Rebind<Denque<1>, [2]>', 'Denque<2>'],
      ['M.ArgsOf<Tray<{ id: 1 }>>', '[{ id: 1 }]'],
      ['M.Rebind<ReadableStream<1>, [2]>', 'ReadableStream<2>'],
    ]),
  ).toBe('');
});

test('it prints without --out, and --check notices a change', async () => {
  const shop = project('7.1', { files });
  const command = ['register', './models.ts', 'Page', '--out', 'kinds.ts'];
  expect((await shop.run(...command, '--check')).status).toBe(1);
  await shop.run(...command);
  const written = shop.read('kinds.ts');
  expect((await shop.run(...command.slice(0, 3))).stdout).toBe(written);
  expect((await shop.run(...command, '--check')).status).toBe(0);
  shop.write({ 'models.ts': models.replace('Cursor = T[]', 'Cursor = T') });
  expect((await shop.run(...command, '--check')).status).toBe(1);
  expect(shop.read('kinds.ts')).toBe(written);
});

test('a name or a path stays text', async () => {
  const odd = "it's */ odd.ts";
  const shop = project('6.0', {
    files: {
      [odd]: 'export interface Box<T> { boxed: T }',
      'package.json': { name: "a'\nb\u2028c", type: 'module' },
    },
  });
  await shop.run('register', `./${odd}`, '--out', 'kinds.ts');
  expect(
    await shop.errors(`import type { Box } from "./it's */ odd.js";`, [
      ['M.Rebind<Box<1>, [2]>', 'Box<2>'],
    ]),
  ).toBe('');
});
