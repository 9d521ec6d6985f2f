// Users' projects of each kind, compiled against the packed library.
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tsc } from '../../scripts/compilers.mjs';
import { inScratchFolder, writeFiles } from '../../scripts/scratch.mjs';

export const fixture = (name) =>
  readFileSync(new URL(`fixtures/${name}.ts`, import.meta.url), 'utf8');
export const clean = { ok: true, output: '' };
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

export function build(folder, version, files, options) {
  writeFiles(folder, {
    ...files,
    'tsconfig.json': { compilerOptions: { ...defaults, ...options }, files: Object.keys(files) },
  });
  return tsc(version, folder);
}

export const check = (project, version, files, options) =>
  inScratchFolder((folder) => build(folder, version, files, options), project);
export const esm = { 'use.mts': fixture('use'), 'runtime.mts': fixture('use-runtime') };
const plain = { 'use.ts': fixture('use'), 'runtime.ts': fixture('use-runtime') };

/** Declares the tests for one compiler. The library is installed in the folder `project`. */
export function testProjects(project, version) {
  test.each(['Node16', 'NodeNext'])('ESM and CommonJS under %s', async (module) => {
    const commonJs = fixture('use').replaceAll('Box', 'Case').replaceAll('Ring', 'Wheel');
    expect(
      await check(
        project,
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
    expect(await check(project, version, plain, options)).toEqual(clean);
  });

  test('strict off, on the ES2015 lib', async () => {
    expect(
      await check(project, version, esm, { strict: false, target: 'ES2015', lib: ['ES2015'] }),
    ).toEqual(clean);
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
    expect(
      await check(project, version, { 'main.mts': application }, { skipLibCheck: false }),
    ).toEqual(clean);
  });

  // TypeScript 7 no longer has this resolution.
  if (version.startsWith('7')) return;
  test('node10 resolution', async () => {
    const options = {
      module: 'CommonJS',
      moduleResolution: 'Node10',
      ...(version === '6.0' && { ignoreDeprecations: '6.0' }),
    };
    expect(await check(project, version, plain, options)).toEqual(clean);
  });
}
