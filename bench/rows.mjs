// What a row of the benchmark is: the same input for every library, each in its own cheapest form.

/**
 * @typedef {object} Entry One library's program for a row.
 * @property {string} setup
 * @property {[actual: string, expected: string][]} checks
 *
 * @typedef {object} Row
 * @property {string} name
 * @property {number} elements
 * @property {Record<string, Entry>} entries By library.
 * @property {number} limit The most instantiations allowed, as a share of the reference.
 * @property {number} [timeLimit] The same for check time on TypeScript 5.9.
 * @property {number} [newestTimeLimit] The same on TypeScript 7.1.
 * @property {number} [ceiling] The reference is this count of instantiations, and not a peer.
 * @property {string} [againstRow] The reference is this row of ours, and not the cheapest peer.
 * @property {{ library: string, instantiations: number }} [recorded] A peer that is not on npm.
 * @property {object} [options] Compiler options.
 *
 * @typedef {Record<string, [use: string, setup?: string]>} Forms By library; `#` is the use's number.
 */

const USES = 200;

/**
 * The rows whose names match one of the patterns, and the rows that those are compared with.
 * @param {Row[]} rows
 * @param {string[]} patterns Regular expressions. With none, every row is chosen.
 * @returns {Row[]}
 */
export function chooseRows(rows, patterns) {
  if (patterns.length === 0) return rows;
  const named = patterns.flatMap((pattern) => {
    const matching = rows.filter(({ name }) => new RegExp(pattern).test(name));
    if (matching.length === 0) throw new TypeError(`no row of the benchmark matches ${pattern}`);
    return matching;
  });
  const wanted = new Set(named.flatMap((row) => [row.name, row.againstRow]));
  return rows.filter(({ name }) => wanted.has(name));
}

/** @type {(text: string, index: number) => string} */
const fill = (text, index) => text.replaceAll('#', `${index}`).replaceAll('@', `${index + 1}`);

/**
 * @param {Forms} forms
 * @param {(use: string) => Entry['checks']} checksFor
 * @param {string} [shared] Declarations for every library.
 * @returns {Record<string, Entry>}
 */
export function entries(forms, checksFor, shared = '') {
  return Object.fromEntries(
    Object.entries(forms).map(([library, [use, setup = '']]) => [
      library,
      { setup: `${shared}\n${setup}`, checks: checksFor(use) },
    ]),
  );
}

/**
 * @param {string} name
 * @param {number} limit
 * @param {string} expected In which, as in a use, `#` is the use's number and `@` the next one.
 * @param {Forms} forms
 * @returns {Row}
 */
export function repeated(name, limit, expected, forms) {
  /** @type {(use: string) => Entry['checks']} */
  const checksFor = (use) =>
    Array.from({ length: USES }, (_, i) => [fill(use, i), fill(expected, i)]);
  return { name, limit, elements: USES + 1, entries: entries(forms, checksFor) };
}
