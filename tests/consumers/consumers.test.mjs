import { cpSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { tsc, versions } from '../../scripts/compilers.mjs';
import { npm, root, run } from '../../scripts/processes.mjs';
import { inScratchFolder, writeFiles } from '../../scripts/scratch.mjs';
import { usePackedLibrary } from './packed.mjs';

const { project, tarball } = usePackedLibrary();
const fixture = (name) => readFileSync(new URL(`fixtures/${name}.ts`, import.meta.url), 'utf8');
const clean = { ok: true, output: '' };
const defaults = {
  target: 'ES2022',
  lib: ['ES2022'],
  module: 'NodeNext',
  types: [],
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  rootDir: '.',
};

function build(folder, version, files, options) {
  writeFiles(folder, {
    ...files,
    'tsconfig.json': { compilerOptions: { ...defaults, ...options }, files: Object.keys(files) },
  });
  return tsc(version, folder);
}

const check = (version, files, options) =>
  inScratchFolder((folder) => build(folder, version, files, options), project);
const esm = { 'use.mts': fixture('use'), 'runtime.mts': fixture('use-runtime') };
const plain = { 'use.ts': fixture('use'), 'runtime.ts': fixture('use-runtime') };

describe.each(versions)('TypeScript %s', (version) => {
  test.each(['Node16', 'NodeNext'])('ESM and CommonJS under %s', async (module) => {
    const commonJs = fixture('use').replaceAll('Box', 'Case').replaceAll('Ring', 'Wheel');
    expect(
      await check(
        version,
        { ...esm, 'use.cts': commonJs, 'runtime.cts': fixture('use-runtime') },
        { module },
      ),
    ).toEqual(clean);
  });

  test('a bundler, with the strictest flags and without skipLibCheck', async () => {
    const flags = [
      'exactOptionalPropertyTypes',
      'noUncheckedIndexedAccess',
      'noPropertyAccessFromIndexSignature',
      'noUnusedLocals',
      'verbatimModuleSyntax',
      'isolatedModules',
    ];
    const options = {
      ...Object.fromEntries(flags.map((flag) => [flag, true])),
      module: 'ESNext',
      moduleResolution: 'Bundler',
      skipLibCheck: false,
      lib: ['ES2018'],
    };
    expect(await check(version, plain, options)).toEqual(clean);
  });

  test('strict off, on the ES2015 lib', async () => {
    expect(await check(version, esm, { strict: false, target: 'ES2015', lib: ['ES2015'] })).toEqual(
      clean,
    );
  });

  test('two installed copies understand each other', async () => {
    const outcome = await inScratchFolder((folder) => {
      const copy = join(folder, 'node_modules/metakind-copy');
      cpSync(join(project, 'node_modules/metakind'), copy, { recursive: true });
      // The compiler merges two copies of one version.
      const manifest = JSON.parse(readFileSync(join(copy, 'package.json'), 'utf8'));
      writeFiles(copy, { 'package.json': { ...manifest, version: '0.0.0' } });
      return build(folder, version, { 'main.mts': fixture('two-copies') });
    }, project);
    expect(outcome).toEqual(clean);
  });

  test('an application of two libraries that emit declarations, one ESM and one CommonJS', async () => {
    const libraries = {
      crates: ['mts', fixture('library')],
      cases: ['cts', fixture('library').replaceAll('Crate', 'Case')],
    };
    for (const [name, [extension, source]] of Object.entries(libraries)) {
      const folder = join(project, 'node_modules', `${name}-${version}`);
      const built = await inScratchFolder(
        (sources) =>
          build(
            sources,
            version,
            { [`index.${extension}`]: source },
            { noEmit: false, declaration: true, outDir: folder },
          ),
        project,
      );
      expect(built).toEqual(clean);
      writeFiles(folder, {
        'package.json': { name, exports: `./index.${extension.replace('t', 'j')}` },
      });
    }
    const application = `import type { AssertSame, Rebind, ValueType } from 'metakind';
      import { type Crate, model, rebound } from 'crates-${version}';
      import type { Case } from 'cases-${version}';
      const other = rebound<Case<1>>();
      export type Tests = [
        AssertSame<Rebind<Crate<1> | Case<1>, [2]>, Crate<2> | Case<2>, 'both are registered'>,
        AssertSame<ValueType<Crate<1> | Case<2>>, 1 | 2, 'both are ranges'>,
        AssertSame<typeof other, Case<string>, 'one library sees what the other registered'>,
        AssertSame<typeof model, { at: string; crates: Crate<string>[] }, 'a result survives being emitted'>,
      ];`;
    expect(await check(version, { 'main.mts': application }, { skipLibCheck: false })).toEqual(
      clean,
    );
  });
});

test.each(versions.filter((version) => !version.startsWith('7')))(
  'node10 resolution on TypeScript %s',
  async (version) => {
    const options = {
      module: 'CommonJS',
      moduleResolution: 'Node10',
      ...(version === '6.0' && { ignoreDeprecations: '6.0' }),
    };
    expect(await check(version, plain, options)).toEqual(clean);
  },
);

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
    expect(await check('7.1', esm, { lib })).toEqual(clean);
  },
);

test('ES2018 is the oldest lib that checks without skipLibCheck', async () => {
  expect((await check('7.1', esm, { lib: ['ES2017'], skipLibCheck: false })).output).toContain(
    "Cannot find name 'AsyncIterable'",
  );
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
