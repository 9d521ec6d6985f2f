// Measures one library's program for one row.
import { figureIn } from '../scripts/compilers.mjs';
import { checkSource } from '../scripts/scratch.mjs';
import { exactly, program } from './programs.mjs';

/**
 * @typedef {{ instantiations: number, seconds: number, megabytes: number }} Cost
 * @typedef {Record<string, Cost>} Costs By library.
 * @typedef {import('./rows.mjs').Row} Row
 */

/**
 * @param {Row} row
 * @param {string} library
 * @param {string} version
 * @param {(checks: [string, string][]) => [string, string][]} [adapt]
 * @returns {Promise<{ ok: boolean, output: string }>}
 */
function compile(row, library, version, adapt = (checks) => checks) {
  const entry = row.entries[library];
  if (!entry) throw new TypeError(`${row.name} has no program for ${library}`);
  const source = program(library, row.elements, entry.setup, adapt(entry.checks));
  return checkSource(source, version, {
    options: row.options ?? {},
    flags: ['--extendedDiagnostics'],
  });
}

/**
 * @param {Row} row
 * @param {string} library
 * @param {string} version
 * @returns {Promise<Cost | { error: string }>}
 */
export async function measure(row, library, version) {
  const { ok, output } = await compile(row, library, version);
  if (!ok) return { error: (/error TS.*/.exec(output)?.[0] ?? output).slice(0, 200) };
  return {
    instantiations: figureIn(output, 'Instantiations'),
    seconds: figureIn(output, 'Check time'),
    megabytes: figureIn(output, 'Memory used') / 1024,
  };
}

/**
 * Every library's cost for a row: the median of a few runs, once its results are known to be exact.
 * A peer that fails is left out; if metakind fails, so does the benchmark.
 * @param {Row} row
 * @param {string} version
 * @param {number} times How many runs.
 * @returns {Promise<Costs>}
 */
export async function measureRow(row, version, times) {
  /** @type {Costs} */
  const costs = {};
  for (const library of Object.keys(row.entries)) {
    const exact = await compile(row, library, version, exactly);
    /** @type {Cost[]} */
    const runs = [];
    for (let count = 0; exact.ok && count < times; count += 1) {
      const cost = await measure(row, library, version);
      if (!('error' in cost)) runs.push(cost);
    }
    const median = runs.toSorted((a, b) => a.seconds - b.seconds)[times >> 1];
    if (median && runs.length === times) costs[library] = median;
    else if (library === 'metakind')
      throw new Error(`${row.name} is wrong on ${version}:\n${exact.output}`);
    else console.error(`  ${library} fails: ${exact.output.slice(0, 160).split('\n')[0]}`);
  }
  return costs;
}
