// Measures one library's program for one row.
import { join } from 'node:path';
import { root } from '../scripts/compilers.mjs';
import { checkSource } from '../scripts/scratch.mjs';
import { exactly, program } from './programs.mjs';

/**
 * @typedef {{ instantiations: number, seconds: number, megabytes: number }} Cost
 * @typedef {import('./workloads.mjs').Row} Row
 */

// Programs are written here so that they find the peers.
const parent = join(root, 'bench', '.cache');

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
    parent,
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
  /** @type {(label: string) => number} */
  const figure = (label) => Number(new RegExp(`^${label}:\\s+([\\d.]+)`, 'm').exec(output)?.[1]);
  return {
    instantiations: figure('Instantiations'),
    seconds: figure('Check time'),
    megabytes: figure('Memory used') / 1024,
  };
}

/**
 * Whether the results are the expected types, and not `any`, `never` or a subtype.
 * @param {Row} row
 * @param {string} library
 * @param {string} version
 * @returns {Promise<boolean>}
 */
export async function isExact(row, library, version) {
  return (await compile(row, library, version, exactly)).ok;
}
