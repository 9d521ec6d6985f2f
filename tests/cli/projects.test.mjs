// Projects as people keep them. The command must see what the project's own build sees.
import { describe, expect, test } from 'vitest';
import { oldestAndNewest } from '../../scripts/compilers.mjs';
import { project } from './project.mjs';

const options = {
  target: 'ES2022',
  lib: ['ES2018'],
  module: 'ESNext',
  moduleResolution: 'Bundler',
  types: [],
};
const config = (include, more) => ({ compilerOptions: { ...options, ...more }, include });
const referringTo = (...paths) => ({ files: [], references: paths.map((path) => ({ path })) });
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');

const vite = {
  'tsconfig.json': referringTo('./tsconfig.node.json', './tsconfig.app.json'),
  'tsconfig.node.json': config(['vite.config.ts']),
  'tsconfig.app.json': config(['src'], {
    composite: true,
    jsx: 'preserve',
    paths: { '@/*': ['./src/*'] },
  }),
  'vite.config.ts': 'export default {};',
  'src/entity.ts': 'export interface Entity { id: string }',
  'src/globals.ts': 'export {}; declare global { interface Tenant { tenant: string } }',
  'src/repo.tsx': `import type { Entity } from '@/entity';
    export interface Repo<Row extends Entity, Owner extends Tenant> { row: Row; owner: Owner }`,
};

describe.each(oldestAndNewest)('with TypeScript %s', (version) => {
  test.each([
    ['a .tsx file without its extension', './src/repo', 'kinds.ts', './src/entity.js'],
    [
      'an alias, by the output that is yet to be written',
      '@/repo',
      'src/new/kinds.ts',
      '../entity.js',
    ],
  ])('a root that refers to others finds the project of %s', async (_, module, out, imported) => {
    const shop = project(version, {
      files: { ...vite, 'package.json': '\uFEFF{ "type": "module" }' },
    });
    const { stderr } = await shop.run('register', module, '--out', out);
    expect(stderr).toBe(`${out}: 1 template, 1 registered.\n`);
    expect(shop.read(out)).toContain('Template<[Row: Entity.Entity, Owner: Tenant]>');
    expect(shop.read(out)).toContain(`from '${imported}'`);
  });

  test('a folder, in a composite project that does not list it', async () => {
    const files = {
      'tsconfig.json': utf16(JSON.stringify(config(['src'], { composite: true, rootDir: 'src' }))),
      'package.json': utf16('{ "name": "shop" }'),
      'lib/box/index.d.ts': "export * from './box.js';",
      'lib/box/box.ts':
        '\uFEFF// Größe 😀\r\nexport interface Box<T extends {\r\n  a: 1\r\n  b: 2\r\n}> { boxed: T }',
    };
    const shop = project(version, { files });
    const { stderr } = await shop.run('register', './lib/box', '--out', 'src/kinds.ts');
    expect(stderr).toBe('src/kinds.ts: 1 template, 1 registered.\n');
    expect(shop.read('src/kinds.ts')).toContain('[T: { a: 1\n  b: 2 }]');
    expect(shop.read('src/kinds.ts')).toContain("'shop/lib/box/index/Box'");
  });
});

test.each([
  [
    { 'tsconfig.node.json': config(['.']) },
    ['./src/repo.tsx', '--out', 'src/kinds.ts'],
    'src/kinds.ts is in more than one project: add --project with tsconfig.node.json or tsconfig.app.json.',
  ],
  [{}, ['@/repo'], 'none of them includes the module or the output file: add --project with'],
  [
    { 'tsconfig.json': referringTo('./gone') },
    ['./src/repo.tsx'],
    'there is no gone/tsconfig.json: check the references of tsconfig.json.',
  ],
  [{}, ['src/entity', '--project', 'tsconfig.app.json'], 'Did you mean ./src/entity?'],
])('it does not guess at a project or a module (%#)', async (more, args, message) => {
  const { status, stderr } = await project('7.1', { files: { ...vite, ...more } }).run(
    'register',
    ...args,
  );
  expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
});

test('the project of the output is used when the nearest one does not include it', async () => {
  const app = Object.entries(vite).map(([name, content]) => [`apps/web/${name}`, content]);
  const shop = project('7.1', { files: Object.fromEntries(app) });
  const { stderr } = await shop.run('register', '@/repo', '--out', 'apps/web/src/kinds.ts');
  expect(stderr).toContain('1 template, 1 registered');
});

test('a name is imported through its package, or the true obstacle is reported', async () => {
  const named = (name) => `export interface ${name} { is${name}: true }`;
  const shop = project('7.1', {
    files: {
      'tsconfig.json': config(['src']),
      'packages/db/package.json': `\uFEFF${JSON.stringify({
        name: '@shop/db',
        exports: {
          '.': './dist/index.js',
          './rows/*': { types: './dist/rows/*.d.ts' },
          './all': './dist/all/all.js',
        },
      })}`,
      'packages/db/dist/package.json': { type: 'module' },
      'packages/db/dist/rows/row.d.ts': named('Row'),
      'packages/db/dist/secret/secret.d.ts': named('Secret'),
      'packages/db/dist/all/all.d.ts': "export * from '../deep/cursor.js';",
      'packages/db/dist/deep/cursor.d.ts': named('Cursor'),
      'packages/db/node_modules/driver/index.d.ts': named('Driver'),
      'packages/unlinked/package.json': { name: 'unlinked' },
      'packages/unlinked/index.ts': named('Loose'),
      'src/ambient.d.ts': `declare module 'virtual:clock' { ${named('Clock')} }`,
      'packages/db/dist/index.d.ts': `
        import type { Row } from './rows/row.js';
        import type { Cursor } from './deep/cursor.js';
        import type { Secret } from './secret/secret.js';
        import type { Loose } from '../../unlinked/index.js';
        import type { Clock } from 'virtual:clock';
        import type { Driver } from 'driver';
        import type { Lost } from 'not-installed';
        export interface Open<A extends Row, B extends Cursor, C extends Loose, D extends Clock> { open: [A, B, C, D] }
        export interface Shut<A extends Secret, B extends Driver, C extends Lost, D extends Row> { shut: [A, B, C, D] }`,
    },
  });
  shop.link('@shop/db', 'packages/db');
  const { stderr } = await shop.run('register', '@shop/db', '--out', 'src/kinds.ts');
  const imported = [...shop.read('src/kinds.ts').matchAll(/^import .* from '(.*)'/gm)];
  expect(imported.map(([, specifier]) => specifier).toSorted()).toEqual([
    '../packages/unlinked/index.js',
    '@shop/db',
    '@shop/db/all',
    '@shop/db/rows/row',
    'metakind',
    'virtual:clock',
  ]);
  expect(stderr.split('\n').slice(0, -2)).toEqual([
    'Shut: the constraint of A is widened to unknown, because the package @shop/db does not export Secret.',
    'Shut: the constraint of B is widened to unknown, because Driver comes from the package driver, which this project cannot import.',
    'Shut: the constraint of C is widened to unknown, because TypeScript cannot find the Lost that packages/db/dist/index.d.ts uses.',
  ]);
});
