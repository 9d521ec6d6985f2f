import { availableParallelism } from 'node:os';
import { defaultExclude, defineConfig } from 'vitest/config';
import { tscPath, versions } from './scripts/compilers.mjs';

/**
 * The type tests of `folder`, on one compiler.
 * @param {string} version
 * @param {string} folder
 * @returns {import('vitest/config').TestProjectInlineConfiguration}
 */
export function typeTestProject(version, folder) {
  return {
    test: {
      // The command line would take a bare version for a number.
      name: `ts-${version}`,
      include: [],
      typecheck: {
        enabled: true,
        only: true,
        checker: tscPath(version),
        tsconfig: `${folder}/tsconfig.json`,
        include: [`${folder}/**/*.test-d.ts`],
        exclude: ['type-tests/package', 'type-tests/printing'],
      },
    },
  };
}

const slowTests = 'tests/**/*.slow.test.mjs';
const siteTests = 'tests/site/**/*.test.mjs';

/**
 * Most of these tests wait for a compiler. The timeout is for a hang, and measures nothing.
 * @param {string} name
 * @param {string} files
 * @param {string[]} [without]
 * @returns {import('vitest/config').TestProjectInlineConfiguration}
 */
function nodeProject(name, files, without = []) {
  const exclude = [...defaultExclude, '**/.cache/**', ...without];
  return { test: { name, include: [files], exclude, testTimeout: 600_000, hookTimeout: 600_000 } };
}

export default defineConfig({
  test: {
    maxWorkers: availableParallelism(),
    projects: [
      ...versions.map((version) => typeTestProject(version, 'type-tests')),
      nodeProject('node', 'tests/**/*.test.mjs', [slowTests, siteTests]),
      nodeProject('slow', slowTests, [siteTests]),
      nodeProject('site', siteTests),
    ],
  },
});
