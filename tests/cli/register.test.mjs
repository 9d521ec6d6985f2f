import { expect, test } from 'vitest';
import { oldestAndNewest } from '../../scripts/compilers.mjs';
import { checkModels, files } from './checks.mjs';
import { project } from './project.mjs';

test.each(oldestAndNewest)('a file of the project, with TypeScript %s', checkModels);

test('an operator of rxjs is never rebound as the function that it looks like', async () => {
  const shop = project('7.1', { packages: ['rxjs'] });
  const { stderr } = await shop.run('register', 'rxjs', '--out', 'kinds.ts');
  expect(Number(/(\d+) registered\.\n$/.exec(stderr)?.[1])).toBeGreaterThanOrEqual(39);
  const imports = "import type * as Rx from 'rxjs'; import type * as K from './kinds.js';";
  expect(
    await shop.errors(imports, [
      ['M.Replace<Rx.BehaviorSubject<Date>, Date, string>', 'Rx.BehaviorSubject<string>'],
      ['M.IsCompileError<M.Rebind<Rx.OperatorFunction<1, 2>, [3, 4]>>', 'true'],
      [
        'M.Rebind<Rx.OperatorFunction<1, 2>, [3, 4], K.OperatorFunctionTemplate>',
        'Rx.OperatorFunction<3, 4>',
      ],
      ['M.Rebind<Rx.UnaryFunction<1, 2>, [3, 4]>', 'Rx.UnaryFunction<3, 4>'],
    ]),
  ).toBe('');
});

test('a look-alike that is named alone is looked up, whatever another output registers', async () => {
  const shop = project('7.1', { files });
  const command = ['register', './models.ts', 'SlowJob', '--out', 'kinds.ts'];
  await shop.run(...command);
  const claim = ['M.Rebind<SlowJob<1>, [2]>', 'SlowJob<2>'];
  expect(await shop.errors("import type { SlowJob } from './models.js';", [claim])).toBe('');

  const { stderr } = await shop.run('register', './models.ts', 'Job', '--out', 'other.ts');
  expect(stderr).toBe('other.ts: 1 template, 1 registered.\n');
  shop.write({ 'stale.ts': shop.read('kinds.ts').replace('<this[0]>', '<this[0][]>') });
  expect((await shop.run(...command, '--check')).status).toBe(0);
});

test('a terminal is shown the progress, which the result then replaces', async () => {
  const nodeFlags = ['--import', 'data:text/javascript,process.stderr.isTTY = true'];
  const shop = project('7.1', { files, nodeFlags });
  const { stderr } = await shop.run('register', './models.ts', 'Page', '--out', 'kinds.ts');
  const lines = stderr.split('\r\u001B[K');
  expect(lines).toEqual(expect.arrayContaining(['Reading ./models.ts', 'Proving 1 of 1: Page']));
  expect(lines.at(-1)).toBe('kinds.ts: 1 template, 1 registered.\n');
});

test('a package with export =, one with @types, and a global', async () => {
  const shop = project('6.0', {
    packages: ['denque'],
    files: {
      'dom.d.ts': '/// <reference lib="dom" />',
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
