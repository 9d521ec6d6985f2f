// Measures every row beside the peers, and rewrites the figures in docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { ensureInstalled, peersHome } from '../scripts/install.mjs';
import { root } from '../scripts/processes.mjs';
import { drawChart } from './chart.mjs';
import { compare, table } from './compare.mjs';
import { measure, measureRow } from './measure.mjs';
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

await ensureInstalled(peersHome);
// Some rows read the installed packages as they load.
const { rows } = await import('./workloads.mjs');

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
const newest = await measureAll('7.1', () => 3);
const older = await measureAll('5.9', (row) => (timed.has(row.name) ? 3 : 1));

const sections = [
  `Measured on Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0]?.model.trim()}.`,
  table(newest, older),
  '### Views',
  viewsTable(),
];
const figures = sections.join('\n\n');
console.log(figures);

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
