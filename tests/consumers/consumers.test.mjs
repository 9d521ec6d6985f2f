import { readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { oldestAndNewest } from '../../scripts/compilers.mjs';
import { npm, root, run } from '../../scripts/processes.mjs';
import { inScratchFolder, writeFiles } from '../../scripts/scratch.mjs';
import { usePackedLibrary } from './packed.mjs';
import { check, clean, esm, testProjects } from './projects.mjs';

const { project, tarball } = usePackedLibrary();

describe.each(oldestAndNewest)('TypeScript %s', (version) => testProjects(project, version));

const years = [
  '2015',
  '2016',
  '2017',
  '2018',
  '2019',
  '2020',
  '2021',
  '2022',
  '2023',
  '2024',
  'Next',
];
test.each(years.flatMap((year) => [[[`ES${year}`]], [[`ES${year}`, 'DOM']]]))(
  'the lib %j',
  async (lib) => {
    expect(await check(project, '7.1', esm, { lib })).toEqual(clean);
  },
);

test('ES2018 is the oldest lib that checks without skipLibCheck', async () => {
  expect(
    (await check(project, '7.1', esm, { lib: ['ES2017'], skipLibCheck: false })).output,
  ).toContain("Cannot find name 'AsyncIterable'");
});

test('Node loads the runtime through require and through import', async () => {
  const script = `require('metakind');
    const required = require('metakind/runtime');
    import('metakind/runtime').then((imported) => console.log(
      Object.keys(required).sort().join() === Object.keys(imported).join(),
      required.anyRange === imported.anyRange,
      ...required.anyRange('ab'),
    ));`;
  expect(await run(process.execPath, ['-e', script], { cwd: project })).toEqual({
    ok: true,
    output: 'true false a b\n',
  });
});

test('"go to definition" can follow a declaration to its commented source', () => {
  const entry = join(project, 'node_modules/metakind/dist/index.d.ts');
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const rebind = checker.tryGetMemberInModuleExports(
    'Rebind',
    checker.getSymbolAtLocation(program.getSourceFile(entry)),
  );
  const { fileName } = checker.getAliasedSymbol(rebind).declarations[0].getSourceFile();
  const { sources } = JSON.parse(readFileSync(`${fileName}.map`, 'utf8'));
  expect(readFileSync(join(dirname(fileName), sources[0]), 'utf8')).toMatch(
    /@example.*\*\/\nexport type Rebind</s,
  );
});

test('the command runs from the package', () =>
  inScratchFolder(async (folder) => {
    writeFiles(folder, {
      'box.ts': 'export interface Box<T> { boxed: T }',
      'node_modules/.keep': '',
    });
    symlinkSync(
      join(root, 'node_modules/typescript'),
      join(folder, 'node_modules/typescript'),
      'junction',
    );
    const { output } = await npm(
      ['exec', '--offline', '--prefix', project, '--', 'metakind', 'register', './box.ts'],
      folder,
    );
    expect(output).toContain('1 template, 1 registered');
  }, project));

test('publint is clean', async () => {
  expect(
    await run(process.execPath, ['node_modules/publint/src/cli.js', 'run', tarball(), '--strict']),
  ).toMatchObject({ ok: true });
});

test('attw is clean', async () => {
  const cli = 'node_modules/@arethetypeswrong/cli/dist/index.js';
  expect(await run(process.execPath, [cli, tarball(), '--no-definitely-typed'])).toMatchObject({
    ok: true,
  });
});
