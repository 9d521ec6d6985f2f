// This package, a library whose signatures use it, and an application that imports only that
// library and emits declarations.
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { inScratchFolder, writeFiles } from '../../scripts/scratch.mjs';
import { installAt } from '../positions/check.mjs';
import { build, clean, fixture } from './projects.mjs';

const application = `import { backwards, has, last, send, texts, words } from 'middle';
export const found = has([1], 2);
// @ts-expect-error the range holds numbers
has([1], 'a');
export const known = { ...texts(send({ at: new Date(), id: 1 })), list: backwards(1, 'a') };
export const generic = <L extends unknown[], T extends object>(list: L, row: T) =>
  [backwards<L>(...list), texts(row), words(row), send(row), last(list)] as const;
`;

const store = 'node_modules/.pnpm';
const stored = {
  metakind: `${store}/metakind@0/node_modules`,
  middle: `${store}/middle@0/node_modules`,
};

// `homes` are the folders that hold each package. `links` are the others from which it is visible.
const flat = { homes: { metakind: 'node_modules', middle: 'node_modules' }, links: [] };
const nested = {
  homes: stored,
  links: [
    ['metakind', stored.middle],
    ['middle', 'node_modules'],
  ],
};
const nestedWithPeer = { homes: stored, links: [...nested.links, ['metakind', 'node_modules']] };

/** Builds the library and then the application, and gives the outcome with its declarations. */
const buildAll = (version, { homes, links }, library) =>
  inScratchFolder(async (folder) => {
    const homeOf = (name) => join(folder, homes[name], name);
    const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, outDir: 'dist' };
    installAt(homeOf('metakind'));
    writeFiles(homeOf('middle'), {
      'package.json': { name: 'middle', type: 'module', exports: './dist/index.js' },
    });
    for (const [name, from] of links) {
      const link = join(folder, from, name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(homeOf(name), link, 'junction');
    }
    const built = await build(homeOf('middle'), version, { 'index.ts': fixture(library) }, emit);
    expect(built).toEqual(clean);

    const visible = links
      .filter(([, from]) => from === 'node_modules')
      .map(([name]) => [name, '*']);
    writeFiles(folder, {
      'package.json': {
        type: 'module',
        dependencies: { middle: '*', ...Object.fromEntries(visible) },
      },
    });
    // TypeScript 5.4 follows a link only where some file of the program imports through it.
    const needsImport = version === '5.4' && visible.some(([name]) => name === 'metakind');
    const others = needsImport ? { 'peer.ts': "import type {} from 'metakind';" } : {};
    const outcome = await build(folder, version, { 'main.ts': application, ...others }, emit);
    return outcome.ok ?
        { ...outcome, emitted: readFileSync(join(folder, 'dist/main.d.ts'), 'utf8') }
      : outcome;
  });

/** Declares the tests for one compiler. */
export function testThreePackages(version) {
  test.each([
    ['a flat node_modules', flat],
    ['a nested node_modules, where the application installs the peer', nestedWithPeer],
  ])('three packages in %s', async (_, layout) => {
    const { emitted, ...outcome } = await buildAll(version, layout, 'middle');
    expect(outcome).toEqual(clean);
    expect(emitted).toContain('import("metakind/list").Reverse<L>');
    expect(emitted).not.toMatch(/\bany\b|node_modules|dist/);
  });

  test('in a nested node_modules, the compiler cannot name a package that is out of sight', async () => {
    const { output } = await buildAll(version, nested, 'middle');
    expect(output).toContain("The inferred type of 'generic' cannot be named");
    expect(output).not.toMatch(/'(found|known)'/);
  });

  test('in a nested node_modules, it is enough that the library names its results', async () => {
    const { emitted, ...outcome } = await buildAll(version, nested, 'middle-with-names');
    expect(outcome).toEqual(clean);
    expect(emitted).toContain('import("middle").Backwards<L>');
    expect(emitted).not.toMatch(/\bany\b|metakind/);
  });
}
