// Runs one suite of checks, and ends with the totals.
import { runStages } from './steps.mjs';
import { suites } from './suites.mjs';

const [name = 'main', ...others] = process.argv.slice(2);
const suite = suites.get(name);
if (!suite || others.length > 0) {
  console.error('The test commands take no arguments. To run one file: npx vitest run FILE');
  process.exit(2);
}

// Most of the time goes to compilers, which spend less of it on garbage with more room for new objects.
process.env.NODE_OPTIONS = `--max-semi-space-size=64 ${process.env.NODE_OPTIONS ?? ''}`;

const { passed, failed } = await runStages(suite.stages);
if (suite.leftOut) console.log(`\n${suite.leftOut}\n`);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
