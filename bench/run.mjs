// Measures every row beside the peers, and rewrites the figures in docs/performance.md.
// Arguments choose rows by name; their figures are only printed. `--quick` runs each program once,
// on TypeScript 7.1 alone, which is enough for counts of instantiations.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { ensureInstalled, peersHome } from '../scripts/install.mjs';
import { root } from '../scripts/processes.mjs';
import { drawChart } from './chart.mjs';
import { compare, table } from './compare.mjs';
import { measure, measureRow } from './measure.mjs';
import { chooseRows } from './rows.mjs';
import { viewsTable } from './views.mjs';
import { listRow } from './workloads/lists.mjs';

const CHART_LENGTHS = [10, 20, 50, 100, 200, 500, 900, 2000, 5000];

/** @returns {Promise<Record<string, import('./chart.mjs').Point[]>>} */
async function measureGrowth() {
  /** @type {Record<string, import('./chart.mjs').Point[]>} */
  const lines = {};
  for (const library of Object.keys(listRow('Filter', 1).entries)) {
    const points = (lines[library] ??= []);
    for (const length of CHART_LENGTHS) {
      const cost = await measure(listRow('Filter', length), library, '7.1');
      if ('error' in cost) break;
      points.push([length, cost.instantiations]);
    }
  }
  return lines;
}

const { values, positionals } = parseArgs({
  options: { quick: { type: 'boolean', default: false } },
  allowPositionals: true,
});
await ensureInstalled(peersHome);
// Some rows read the installed packages as they load.
const rows = chooseRows((await import('./workloads.mjs')).rows, positionals);

/**
 * @param {string} version
 * @param {(row: import('./rows.mjs').Row) => number} runsFor
 * @returns {Promise<import('./compare.mjs').Result[]>}
 */
async function measureAll(version, runsFor) {
  /** @type {Map<string, import('./measure.mjs').Costs>} */
  const costs = new Map();
  for (const row of rows) {
    console.error(`${version}: ${row.name}`);
    costs.set(row.name, await measureRow(row, version, runsFor(row)));
  }
  const results = rows.map((row) => compare(row, costs, version));
  for (const { row } of results.filter(({ withinLimit }) => !withinLimit)) {
    console.error(`over its limit on ${version}: ${row.name}`);
    process.exitCode = 1;
  }
  return results;
}

// TypeScript 5.9 is slow, so it repeats only the rows whose time has a limit.
const timed = new Set(
  rows.filter((row) => row.timeLimit).flatMap((row) => [row.name, row.againstRow]),
);
const newest = await measureAll('7.1', () => (values.quick ? 1 : 3));
const older = values.quick ? [] : await measureAll('5.9', (row) => (timed.has(row.name) ? 3 : 1));
console.log(table(newest, older));
if (positionals.length === 0 && !values.quick) await rewritePage();

/** @returns {Promise<void>} */
async function rewritePage() {
  const figures = [
    `Measured on Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model.trim()}.`,
    table(newest, older),
    '### Views',
    viewsTable(),
  ].join('\n\n');
  const page = join(root, 'docs/performance.md');
  const text = readFileSync(page, 'utf8').replace(
    /(?<=<!-- figures -->).*(?=<!-- end of figures -->)/s,
    () => `\n\n${figures}\n\n`,
  );
  writeFileSync(page, await format(text, { ...(await resolveConfig(page)), filepath: page }));
  writeFileSync(
    join(root, 'docs/list-cost.svg'),
    drawChart(await measureGrowth(), Math.max(...CHART_LENGTHS)),
  );
}
