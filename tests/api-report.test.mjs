import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { declarationLines, report, reportPath } from '../scripts/api-report.mjs';
import { entries } from '../scripts/entries.mjs';
import { inScratchFolder, writeFiles } from '../scripts/scratch.mjs';

const reported = readFileSync(reportPath, 'utf8');

test('the public API is as reported; if the change is meant, run `npm run api`', () => {
  expect(report()).toBe(reported);
});

test.each(Object.entries(entries))('the report covers %s', (entry, types) => {
  expect(reported).toContain(`\n${entry}: `);
  expect(reported).toContain(`types: ./${types}\n`);
});

const library = `
  interface Base { inherited: 1 }
  interface Result { returned: 1 }
  export interface Registry extends Base { key: 1; readonly proves: 1; (called: 1): void }
  export type Choice = 'listed';
  export type Computed<T> = T extends 1 ? 'working' : 0;
  export declare function make(): Result;
  export {};`;

const linesFor = (source) =>
  inScratchFolder(async (folder) => {
    writeFiles(folder, {
      'inner.d.ts': source,
      'index.d.ts': "export type * as Inner from './inner.js';",
    });
    const entry = join(folder, 'index.js');
    return declarationLines([entry]).map((line) => line.replace(entry, ''));
  });

test.each([
  ['key: 1', 'renamed: 1'],
  ['key: 1', 'key?: 1'],
  ['proves: 1', 'proves: 2'],
  ['readonly proves', 'proves'],
  ['called: 1', 'called: 2'],
  ['extends Base', ''],
  ['inherited: 1', 'inherited: 2'],
  ['returned: 1', 'returned: 2'],
  ['listed', 'other'],
])('the report shows a change from `%s` to `%s`', async (before, after) => {
  expect(await linesFor(library.replace(before, after))).not.toEqual(await linesFor(library));
});

test('the report leaves out how an alias computes its result', async () => {
  expect(await linesFor(library.replace('working', 'other'))).toEqual(await linesFor(library));
});
