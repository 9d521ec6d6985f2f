// The test commands themselves: what they print, and what they count.
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { versions } from '../scripts/compilers.mjs';
import { runVitest } from '../scripts/run-vitest.mjs';
import { inScratchFolder, writeFiles } from '../scripts/scratch.mjs';
import { runStages } from '../scripts/steps.mjs';
import { suites } from '../scripts/suites.mjs';

async function printed(stages) {
  const lines = [];
  const totals = await runStages(stages, (line) => lines.push(line.replace(/ \(\d+ s\)$/, '')));
  return { lines, ...totals };
}

const passing = async () => ({ ok: true, output: 'chatter', passed: 3 });

test('a step that passes prints its start and its end, and no output', async () => {
  expect(await printed([{ first: passing }, { second: passing }])).toEqual({
    lines: ['start  first', 'ok     first', 'start  second', 'ok     second'],
    passed: 6,
    failed: 0,
  });
});

test.each([
  ['counts its failures', async () => ({ ok: false, output: 'why', failed: 2 }), 2],
  ['fails with no failing test', async () => ({ ok: false, output: 'why', failed: 0 }), 1],
  ['throws', () => Promise.reject(new Error('why')), 1],
])('a step that %s says why, and its stage is the last', async (_, broken, failed) => {
  const { lines, ...totals } = await printed([{ broken, beside: passing }, { later: passing }]);
  expect(lines.join('\n')).toContain('FAILED broken\nwhy');
  expect(totals).toEqual({ passed: 3, failed });
});

test('a long step says that it is still running', async () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const long = () => vi.advanceTimersByTimeAsync(45_000).then(passing);
  expect((await printed([{ long }])).lines).toEqual(['start  long', '  …    long', 'ok     long']);
});

test('the commands run the type tests on every compiler between them', () => {
  const steps = [...suites.values()].flatMap(({ stages }) => stages.flatMap(Object.keys));
  expect(steps.filter((name) => name.startsWith('type tests')).toSorted()).toEqual(
    versions.map((version) => `type tests on TypeScript ${version}`).toSorted(),
  );
});

test('a failing run of vitest names the failing test, and no other', () =>
  inScratchFolder(async (folder) => {
    writeFiles(folder, {
      'vitest.config.mjs': 'export default { test: { globals: true } };',
      'mixed.test.mjs': `test('sound', () => console.log('chatter'));${'\n'.repeat(9)}
        test('broken', () => expect(1).toBe(2));`,
    });
    const config = join(folder, 'vitest.config.mjs');
    const { output, ...counts } = await runVitest(['--root', folder, '--config', config]);
    expect(counts).toEqual({ ok: false, passed: 1, failed: 1 });
    expect(output).toMatch(/broken.*expected 1 to be 2/s);
    expect(output).not.toMatch(/sound|chatter/);
  }));
