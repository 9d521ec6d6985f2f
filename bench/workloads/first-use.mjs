// What the first use of a type costs a program: whatever the library works out before it can start.
import { withPlatform } from '../models.mjs';
import { entries } from '../rows.mjs';

/** @typedef {import('../rows.mjs').Row} Row */

/**
 * @param {string} name
 * @param {number} ceiling
 * @param {[use: string, expected: string]} check
 * @returns {Row}
 */
function firstUse(name, ceiling, [use, expected]) {
  const programs = entries({ metakind: [use] }, (ours) => [[ours, expected]]);
  return { name: `First ${name}`, limit: 1, ceiling, elements: 0, entries: programs };
}

/**
 * @param {(leaf: string) => string} model
 * @returns {[use: string, expected: string]}
 */
const replacing = (model) => [`M.Replace<${model('Date')}, Date, string>`, model('string')];

/** @type {(leaf: string) => string} */
const small = (leaf) => `{ id: number; at: ${leaf}; log: { at: ${leaf} }[] }`;

/** @type {(leaf: string) => string} */
const download = (leaf) => `{ at: ${leaf}; body: import('node:stream').Readable }`;

/** @type {(leaf: string) => string} */
const upload = (leaf) => `{ at: ${leaf}; request: Request; file: File }`;

/** @type {Row[]} */
export const firstUseRows = [
  firstUse('Rebind', 4000, ['M.Rebind<Set<number>, [string]>', 'Set<string>']),
  firstUse('Replace', 4000, replacing(small)),
  { ...firstUse('Replace, with a Node stream', 8000, replacing(download)), options: withPlatform },
  {
    ...firstUse('Replace, with a Request and a File', 8000, replacing(upload)),
    options: withPlatform,
  },
];
