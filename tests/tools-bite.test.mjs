// A check can pass without checking anything, so each is shown a fault, and no file may escape them.
import { readFileSync, readdirSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { errorMismatches } from '../scripts/claims.mjs';
import { root, run } from '../scripts/processes.mjs';
import { inScratchFolder, writeFiles } from '../scripts/scratch.mjs';
import {
  dtslintFiles,
  sourcesIn,
  tsdFiles,
  typeTests,
  vitestFiles,
} from '../scripts/type-test-tools.mjs';
import { falseClaims } from './support/false-claims.mjs';

test.each([
  'type A = 1; //=> 2',
  'type A = 12; //=> 1',
  'void 0; //=> undefined',
  'const a: 1 = 2;',
  'const a: 1 = 1; // error: not assignable',
  'const a: 1 = 2; // error: other words',
])('the check of the docs fails %s', (source) => {
  expect(falseClaims(source)).toHaveLength(1);
});

test('a depth error fails the check of the docs, even beside the expected error', () => {
  const errors = new Map([[1, ['not assignable', 'Type instantiation is excessively deep']]]);
  expect(errorMismatches('call(); // error: not assignable', errors)).not.toEqual([]);
});

test('a claim of an error on a line of its own is about the line before', () => {
  const source = 'call();\n// error: not assignable';
  expect(errorMismatches(source, new Map([[1, ['not assignable']]]))).toEqual([]);
  expect(errorMismatches(source, new Map())).toEqual([expect.stringContaining('it compiles')]);
});

test('every file under type-tests is compiled by a tool', async () => {
  const compiled = new Set([
    ...(await vitestFiles()),
    ...tsdFiles(),
    ...dtslintFiles(),
    // tests/messages.test.mjs compiles each file of this folder, but none below it.
    ...readdirSync(join(typeTests, 'messages')).map((name) => join(typeTests, 'messages', name)),
  ]);
  expect(sourcesIn(typeTests).filter((path) => !compiled.has(path))).toEqual([]);
});

test('every source file with a public export has its type test', () => {
  const tests = new Set(sourcesIn(typeTests));
  const indexes = sourcesIn(join(root, 'src'))
    .filter((path) => basename(path) === 'index.ts')
    .map((path) => relative(join(root, 'src'), path));
  expect(indexes).toContain(join('list', 'index.ts'));
  const missing = indexes.flatMap((index) =>
    [...readFileSync(join(root, 'src', index), 'utf8').matchAll(/from '(.*)\.m?js'/g)]
      .filter(([, path]) => !path.endsWith('/index'))
      .map(([, path]) => join(typeTests, index, '..', `${path}.test-d.ts`))
      .filter((path) => !tests.has(path)),
  );
  expect(missing).toEqual([]);
});

test('the linter fails an import against the order of the folders, and a cycle', () =>
  inScratchFolder(async (folder) => {
    writeFiles(folder, {
      '.oxlintrc.json': readFileSync(join(root, '.oxlintrc.json'), 'utf8'),
      'src/core/low.ts':
        "import type { High } from '../list/high.js';\nexport type Low = High[];\n",
      'src/list/high.ts': "import type { Low } from '../core/low.js';\nexport type High = Low[];\n",
    });
    const cli = join(root, 'node_modules/oxlint/bin/oxlint');
    const { output } = await run(
      process.execPath,
      [cli, '--no-ignore=vcs', 'src/core/low.ts', 'src/list/high.ts'],
      { cwd: folder },
    );
    expect(output).toContain('no-restricted-imports');
    expect(output).toContain('no-cycle');
  }));
