import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from './processes.mjs';
import { inScratchFolder } from './scratch.mjs';

/**
 * Runs vitest, and counts its tests. The output holds the failing tests alone.
 * @param {string[]} flags
 * @returns {Promise<import('./steps.mjs').Outcome>}
 */
export function runVitest(flags) {
  return inScratchFolder(async (folder) => {
    const report = join(folder, 'report.json');
    const outcome = await run(process.execPath, [
      'node_modules/vitest/vitest.mjs',
      'run',
      '--reporter=minimal',
      '--reporter=json',
      `--outputFile=${report}`,
      ...flags,
    ]);
    if (!existsSync(report)) return { ...outcome, ok: false };
    const { numPassedTests, numFailedTests } = JSON.parse(readFileSync(report, 'utf8'));
    const output = outcome.output.replace(/^JSON report written to .*\n/m, '');
    return { ok: outcome.ok, output, passed: numPassedTests, failed: numFailedTests };
  });
}
