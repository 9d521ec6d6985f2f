// Builds the programs that the benchmark measures. Each checks its results by assignment.

/** @type {Record<string, string>} */
const imports = {
  metakind: "import type * as M from 'metakind';",
  'type-fest': "import type * as F from 'type-fest';",
  'hkt-toolbelt': "import type * as K from 'hkt-toolbelt';",
  hotscript: "import type * as H from 'hotscript';",
  'ts-toolbelt': "import type * as T from 'ts-toolbelt';",
};

/**
 * @param {number} count
 * @param {(index: number) => string} item
 * @returns {string[]}
 */
export const times = (count, item) => Array.from({ length: count }, (_, index) => item(index));

/**
 * @param {string[]} items
 * @returns {string}
 */
export const tuple = (items) => `[${items.join(', ')}]`;

/**
 * @param {string} library
 * @param {number} elements How many distinct interfaces to declare: `E0`, `E1` and so on.
 * @param {string} setup
 * @param {[actual: string, expected: string][]} checks
 * @returns {string}
 */
export function program(library, elements, setup, checks) {
  return [
    imports[library],
    ...times(elements, (i) => `interface E${i} { member${i}: ${i}; even: ${i % 2 === 0} }`),
    setup,
    ...checks.map(
      ([actual, expected], i) =>
        `declare const a${i}: ${actual}; const b${i}: ${expected} = a${i};`,
    ),
  ].join('\n');
}

/**
 * The same checks with an exact comparison, which `any` and `never` do not pass. It is run apart from
 * the measurement, so that its cost is not counted.
 * @param {[actual: string, expected: string][]} checks
 * @returns {[actual: string, expected: string][]}
 */
export function exactly(checks) {
  return checks.map(([actual, expected]) => [
    `(0 extends 1 & (${actual}) ? 'any' : [${expected}] extends [${actual}] ? 'exact' : 'narrower')`,
    "'exact'",
  ]);
}
