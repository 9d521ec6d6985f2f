// `Json` and the `Deep` types on published types, which this folder installs for itself.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tsc, versions } from '../../scripts/compilers.mjs';
import { inScratchFolder, scratchOptions, writeFiles } from '../../scripts/scratch.mjs';
import { root } from '../../scripts/processes.mjs';
import { values } from './values.mjs';

const here = join(root, 'tests/published');

// The real text of each value must fit `Json` of its type. A symbol must not, which rules out `any`.
const texts = [
  "import type { Json } from 'metakind';",
  "import type { values } from '../../values.mjs';",
  ...Object.entries(values).flatMap(([name, value]) => [
    `export const ${name}: Json<typeof values.${name}> = ${JSON.stringify(value)};`,
    '// @ts-expect-error',
    `export const ${name}Spoilt: Json<typeof values.${name}> = Symbol();`,
  ]),
].join('\n');

test.each(versions)('the claims and the real texts hold on TypeScript %s', (version) =>
  inScratchFolder(
    async (folder) => {
      const compilerOptions = {
        ...scratchOptions,
        lib: ['ES2022', 'DOM', 'DOM.Iterable'],
        types: ['node'],
        allowJs: true,
      };
      writeFiles(folder, {
        'texts.ts': texts,
        'tsconfig.json': { compilerOptions, files: ['texts.ts', '../../claims.ts'] },
      });
      expect(await tsc(version, folder)).toEqual({ ok: true, output: '' });
    },
    join(here, '.cache'),
  ),
);
