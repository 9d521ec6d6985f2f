import { readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { tsc } from '../scripts/compilers.mjs';
import { run } from '../scripts/processes.mjs';
import { falseClaims } from './support/false-claims.mjs';

const names = readdirSync('examples').filter((name) => name.endsWith('.mts'));
const read = (name) => readFileSync(join('examples', name), 'utf8');

// The programs are run from what these emit.
test('the examples compile on TypeScript 7.1', async () => {
  expect(await tsc('7.1', 'examples')).toEqual({ ok: true, output: '' });
});

describe.each(names)('%s', (name) => {
  test('has the types and the errors that it shows', () => {
    expect(read(name)).toContain('@ts-expect-error');
    expect(falseClaims(read(name))).toEqual([]);
  });
});

test.each(names.filter((name) => name !== 'tour.mts'))('%s prints what it says', async (name) => {
  const [, promised] = read(name).split('// Prints:\n');
  const outcome = await run(process.execPath, [
    join('.cache/examples', name.replace('.mts', '.mjs')),
  ]);
  expect(outcome).toEqual({ ok: true, output: promised.replaceAll(/^\/\/ /gm, '') });
});

test('the demo shows what the compiler gave', async () => {
  const { ok, output } = await run(process.execPath, ['scripts/demo.mjs']);
  expect(output).toContain('→ Map<string, number>');
  expect(output).toMatch(/✗ .*CompileError<"RangeOf is not satisfied/);
  expect(ok).toBe(true);
});
