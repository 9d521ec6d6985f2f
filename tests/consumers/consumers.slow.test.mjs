import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { versionsBetween } from '../../scripts/compilers.mjs';
import { jestHome } from '../../scripts/install.mjs';
import { run } from '../../scripts/processes.mjs';
import { inScratchFolder, writeFiles } from '../../scripts/scratch.mjs';
import { usePackedLibrary } from './packed.mjs';
import { testProjects } from './projects.mjs';

const { project } = usePackedLibrary();

describe.each(versionsBetween)('TypeScript %s', (version) => testProjects(project, version));

test('Jest with ts-jest loads the runtime in a CommonJS project', async () => {
  const { ok, output } = await inScratchFolder(
    async (folder) => {
      cpSync(join(project, 'node_modules/metakind'), join(folder, 'node_modules/metakind'), {
        recursive: true,
      });
      writeFiles(folder, {
        'package.json': { jest: { preset: 'ts-jest' } },
        'tsconfig.json': {
          compilerOptions: {
            module: 'CommonJS',
            target: 'ES2020',
            strict: true,
            esModuleInterop: true,
          },
        },
        'range.test.ts': `import { expect, test } from '@jest/globals';
        import { anyRange } from 'metakind/runtime';
        const numbers: number[] = [...anyRange(new Set([1]))];
        test('loads', () => expect(numbers).toEqual([1]));`,
      });
      return run(
        process.execPath,
        [join(jestHome, 'node_modules/jest/bin/jest.js'), '--no-cache'],
        { cwd: folder },
      );
    },
    join(jestHome, '.cache'),
  );
  expect(output).toContain('1 passed, 1 total');
  expect(ok).toBe(true);
});
