import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { expect, test } from 'vitest';
import { inScratchFolder, writeFiles } from '../../scripts/scratch.mjs';

const bundle = (source) =>
  inScratchFolder(async (folder) => {
    writeFiles(folder, { 'entry.mjs': source });
    const rolldownOptions = { input: join(folder, 'entry.mjs'), preserveEntrySignatures: 'strict' };
    const { output } = await build({
      configFile: false,
      logLevel: 'silent',
      build: { write: false, minify: true, rolldownOptions },
    });
    return output[0].code;
  });

test('the runtime is under 3.5 kB, minified and gzipped', async () => {
  const code = await bundle("export * from 'metakind/runtime';");
  expect(code).toContain('expected a mutable container');
  expect(gzipSync(code).length).toBeLessThan(3500);
});

test('what is not used is not bundled', async () => {
  expect(await bundle("export { anyRange } from 'metakind/runtime';")).not.toContain('inserter');
});
