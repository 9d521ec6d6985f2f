// Runs every check, and ends with the totals.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ensureInstalled, jestHome, peersHome, siteHome } from './install.mjs';
import { npm, run } from './processes.mjs';
import { inScratchFolder } from './scratch.mjs';
import { dtslintHome, runDtslint, runTsd } from './type-test-tools.mjs';

/** @typedef {{ ok: boolean, output: string, passed?: number, failed?: number }} Outcome */

/** @returns {Promise<Outcome>} */
function runVitest() {
  return inScratchFolder(async (folder) => {
    const report = join(folder, 'report.json');
    const outcome = await run(process.execPath, [
      'node_modules/vitest/vitest.mjs',
      'run',
      '--reporter=default',
      '--reporter=json',
      `--outputFile=${report}`,
    ]);
    try {
      const { numPassedTests, numFailedTests } = JSON.parse(readFileSync(report, 'utf8'));
      return { ...outcome, passed: numPassedTests, failed: numFailedTests };
    } catch {
      return { ...outcome, ok: false };
    }
  });
}

const totals = { passed: 0, failed: 0 };

/**
 * A tool that does not count its assertions counts as one test.
 * @param {string} name
 * @param {() => Promise<Outcome>} check
 * @returns {Promise<void>}
 */
async function step(name, check) {
  const start = Date.now();
  const { ok, output, passed = Number(ok), failed = 0 } = await check();
  totals.passed += passed;
  totals.failed += ok ? failed : Math.max(failed, 1);
  if (!ok) console.log(output);
  console.log(`${ok ? 'ok  ' : 'FAIL'} ${name} (${Math.round((Date.now() - start) / 1000)} s)`);
}

// Most of the time goes to compilers, which spend less of it on garbage with more room for new objects.
process.env.NODE_OPTIONS = `--max-semi-space-size=64 ${process.env.NODE_OPTIONS ?? ''}`;

const installing = Promise.all([dtslintHome, jestHome, peersHome, siteHome].map(ensureInstalled));
await step('build', () => npm(['run', 'build']));
if (totals.failed === 0) {
  await Promise.all([
    step('lint', () => npm(['run', 'lint'])),
    step('typecheck', () => npm(['run', 'typecheck'])),
    step('tsd', () => runTsd()),
  ]);
  await installing;
  await Promise.all([
    step('typecheck of the site', () => npm(['run', 'typecheck'], siteHome)),
    step('dtslint', () => runDtslint()),
    step('vitest', runVitest),
  ]);
}
console.log(`${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed === 0 ? 0 : 1;
