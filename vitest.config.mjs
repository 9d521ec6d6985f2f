import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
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

export default defineConfig({
  test: {
    maxWorkers: availableParallelism(),
    projects: [
      ...versions.map((version) => typeTestProject(version, 'type-tests')),
      // Most of these wait for a compiler. The timeout is for a hang, and measures nothing.
      {
        test: {
          name: 'node',
          include: ['tests/**/*.test.mjs'],
          testTimeout: 240_000,
          hookTimeout: 240_000,
        },
      },
    ],
  },
});
