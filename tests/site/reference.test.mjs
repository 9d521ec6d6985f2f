// It is among the site's tests because TypeDoc is installed there.
import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../../scripts/processes.mjs';
import { inScratchFolder } from '../../scripts/scratch.mjs';

const pagesIn = (folder) =>
  Object.fromEntries(
    readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), 'utf8')]),
  );

test('docs/reference is up to date; if not, run `npm run reference`', () =>
  inScratchFolder(async (folder) => {
    const { ok, output } = await run(process.execPath, ['site/reference/generate.mjs', folder]);
    expect(ok, output).toBe(true);
    expect(pagesIn('docs/reference')).toEqual(pagesIn(folder));
  }));
