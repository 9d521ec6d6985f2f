// `--check` compares what the file means, and not how it is formatted.
import { format } from 'prettier';
import { expect, test } from 'vitest';
import { oldestAndNewest } from '../../scripts/compilers.mjs';
import { loadCompiler } from '../../dist/cli/compiler/load.js';
import { meanTheSame } from '../../dist/cli/write/meaning.js';
import { project } from './project.mjs';

const written = `// Written by \`metakind register\` from shop/models. Run it again to update this file.
import type { Default, Template } from 'metakind';
import type * as Models from './models.js';

export interface PageTemplate extends Template<[T: { 'id': ('a b' | -1); all: readonly 0x10[] }, K?: keyof Date]> {
  type: Models.Page<this[0], Default<this[1], typeof Models.first | \`a\${string}b\`>>;
}

declare module 'metakind' {
  interface TemplateRegistry {
    'shop/models/Page': PageTemplate;
  }
}
`;

const formatted = await Promise.all(
  [
    {},
    { semi: false, useTabs: true, printWidth: 20 },
    { quoteProps: 'preserve', endOfLine: 'crlf' },
  ].map((options) => format(written, { parser: 'typescript', ...options })),
);
const sameMeaning = [
  ...formatted,
  written
    .replace(/(import.*\n)(import.*\n)/, '$2$1')
    .replace('Default, Template', 'Template, Default'),
  written.replace('type { Default, Template }', '{ type Default, type Template }'),
];
const changes = [
  ["'a b'", "'ab'"],
  ['-1', '1'],
  ['readonly', 'keyof'],
  ['K?', 'K'],
  ['}b`', '}c`'],
  ['typeof ', ''],
  ['export ', ''],
  ['import type * as', 'import * as'],
  ["'shop/models/Page': PageTemplate;", ''],
  ['Page<this[0], Default<this[1]', 'Page<this[1], Default<this[0]'],
  [/}\n$/, ''],
];

test.each(oldestAndNewest)(
  'formatting is no change to TypeScript %s, and all else is',
  async (version) => {
    const compiler = await loadCompiler(project(version).cwd);
    expect(sameMeaning.filter((text) => !meanTheSame(compiler, written, text))).toEqual([]);
    expect(
      changes.filter((change) => meanTheSame(compiler, written, written.replace(...change))),
    ).toEqual([]);
  },
);

test('a file that a formatter has touched is left alone, and keeps its licence when it changes', async () => {
  const models = 'export interface Page<T> { items: T[] }';
  const shop = project('7.1', { files: { 'models.ts': models } });
  const command = ['register', './models.ts', '--out', 'kinds.ts'];
  const status = async () => (await shop.run(...command, '--check')).status;
  expect(await status()).toBe(1);

  const licence = '/* Licensed under MIT. */\n';
  const { stdout } = await shop.run('register', './models.ts');
  const touched = `\uFEFF${licence}${stdout.replaceAll("'", '"')}`.replaceAll('\n', '\r\n');
  shop.write({ 'kinds.ts': touched });
  await shop.run(...command);
  expect([await status(), shop.read('kinds.ts')]).toEqual([0, touched]);

  shop.write({ 'models.ts': models.replace('<T>', '<T extends object>') });
  expect([await status(), shop.read('kinds.ts')]).toEqual([1, touched]);
  await shop.run(...command);
  expect(shop.read('kinds.ts')).toBe(licence + stdout.replace('T: unknown', 'T: object'));
});

test('an output that was pasted below code of the user is not overwritten', async () => {
  const mine = `export const mine = 1;\n${written}`;
  const shop = project('7.1', { files: { 'kinds.ts': mine } });
  const { status } = await shop.run('register', 'globalThis', '--out', 'kinds.ts');
  expect([status, shop.read('kinds.ts')]).toEqual([2, mine]);
});
