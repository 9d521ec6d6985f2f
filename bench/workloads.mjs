// The rows of the benchmark: the same inputs for every library, each in its own cheapest form.
import { times, tuple } from './programs.mjs';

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
 * @property {string} [againstRow] The reference is this row of ours, and not the cheapest peer.
 * @property {{ library: string, instantiations: number }} [recorded] A peer that is not on npm.
 * @property {object} [options] Compiler options.
 *
 * @typedef {Record<string, [use: string, setup?: string]>} Forms By library; `#` is the use's number.
 */

const USES = 200;

/** @type {(text: string, index: number) => string} */
const fill = (text, index) => text.replaceAll('#', `${index}`).replaceAll('@', `${index + 1}`);

/**
 * @param {Forms} forms
 * @param {(use: string) => Entry['checks']} checksFor
 * @param {string} [shared] Declarations for every library.
 * @returns {Record<string, Entry>}
 */
function entries(forms, checksFor, shared = '') {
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
function repeated(name, limit, expected, forms) {
  /** @type {(use: string) => Entry['checks']} */
  const checksFor = (use) =>
    Array.from({ length: USES }, (_, i) => [fill(use, i), fill(expected, i)]);
  return { name, limit, elements: USES + 1, entries: entries(forms, checksFor) };
}

/** @type {(templates: string[]) => string} */
const register = (templates) =>
  `declare module 'metakind' { interface TemplateRegistry { ${templates.map((name) => `${name}: ${name}`).join('; ')} } }`;

const immutableTemplates = `import type * as Immutable from 'immutable';
interface ListOf extends M.Template<[unknown]> { type: Immutable.List<this[0]> }
interface MapOf extends M.Template<[unknown, unknown]> { type: Immutable.Map<this[0], this[1]> }
${register(['ListOf', 'MapOf'])}`;

const fiftyTemplates = [
  ...times(50, (i) => `interface G${i}<V> { get${i}(): V; set(value: V): void }`),
  ...times(50, (i) => `interface Of${i} extends M.Template<[unknown]> { type: G${i}<this[0]> }`),
  register(times(50, (i) => `Of${i}`)),
].join('\n');

/** @type {(name: string, limit: number, setup?: string) => Row} */
const rebind = (name, limit, setup) =>
  repeated(name, limit, 'Set<E@>', { metakind: ['M.Rebind<Set<E#>, [E@]>', setup] });

/** @type {(leaf: string) => string} */
const twoLevels = (leaf) => `{ id: E#; at: ${leaf}; inner: { at: ${leaf}; count: # } }`;

/** @type {Row[]} */
const singleTypes = [
  repeated('ValueType', 1, 'E#', {
    metakind: ['M.ValueType<Set<E#>>'],
    'type-fest': ['F.IterableElement<Set<E#>>'],
  }),
  repeated('IsSame', 1.25, 'false', {
    metakind: ['M.IsSame<E#, E@>'],
    'type-fest': ['F.IsEqual<E#, E@>'],
    hotscript: ['H.Call<H.Booleans.Equals, E#, E@>'],
    'ts-toolbelt': ['(T.A.Equals<E#, E@> extends 1 ? true : false)'],
  }),
  repeated('Apply', 1.35, 'Set<E#>', {
    metakind: [
      'M.Apply<SetOf, [E#]>',
      'interface SetOf extends M.Template<[unknown]> { type: Set<this[0]> }',
    ],
    'hkt-toolbelt': [
      'K.$<SetOf, E#>',
      'interface SetOf extends K.Kind.Kind { f(x: this[K.Kind._]): Set<typeof x> }',
    ],
    hotscript: ['H.Call<SetOf, E#>', "interface SetOf extends H.Fn { return: Set<this['arg0']> }"],
  }),
  { ...rebind('Rebind', 0.5), recorded: { library: 'free-types', instantiations: 250_133 } },
  { ...rebind('Rebind, Immutable.js registered', 1.5, immutableTemplates), againstRow: 'Rebind' },
  { ...rebind('Rebind, 50 more registered', 1.5, fiftyTemplates), againstRow: 'Rebind' },
  repeated('Replace', 2, twoLevels('string'), {
    metakind: [`M.Replace<${twoLevels('Date')}, Date, string>`],
    'type-fest': [`F.SubstituteDeep<${twoLevels('Date')}, Date, string>`],
  }),
  {
    ...repeated('Replace, 50 more registered', 1.5, twoLevels('string'), {
      metakind: [`M.Replace<${twoLevels('Date')}, Date, string>`, fiftyTemplates],
    }),
    againstRow: 'Replace',
  },
];

/** @type {Record<string, { limits: [at50: number, at500: number], expected: (items: string[]) => string, forms: Forms }>} */
const algorithms = {
  Transform: {
    limits: [0.6, 0.5],
    expected: (items) => tuple(items.map((item) => `Set<${item}>`)),
    forms: {
      metakind: ['M.List.Transform<L, M.SetTemplate>'],
      'hkt-toolbelt': [
        'K.List._$map<SetOf, L>',
        'interface SetOf extends K.Kind.Kind { f(x: this[K.Kind._]): Set<typeof x> }',
      ],
      hotscript: [
        'H.Call<H.Tuples.Map<SetOf>, L>',
        "interface SetOf extends H.Fn { return: Set<this['arg0']> }",
      ],
    },
  },
  Filter: {
    limits: [0.8, 0.15],
    expected: (items) => tuple(items.filter((_, index) => index % 2 === 0)),
    forms: {
      metakind: ['M.List.Filter<L, M.ConvertibleTo<{ even: true }>>'],
      'hkt-toolbelt': [
        'K.List._$filter<Even, L>',
        'interface Even extends K.Kind.Kind { f(x: this[K.Kind._]): typeof x extends { even: true } ? true : false }',
      ],
      hotscript: [
        'H.Call<H.Tuples.Filter<Even>, L>',
        "interface Even extends H.Fn { return: this['arg0'] extends { even: true } ? true : false }",
      ],
    },
  },
  Fold: {
    limits: [0.5, 0.1],
    expected: (items) => `${items.at(-1)}`,
    forms: {
      metakind: [
        'M.List.Fold<L, null, Second>',
        'interface Second extends M.Template<[unknown, unknown]> { type: this[1] }',
      ],
      'hkt-toolbelt': [
        'K.List._$reduce<Second, L, null>',
        'interface Second extends K.Kind.Kind { f(x: this[K.Kind._]): K.Function.Identity }',
      ],
      hotscript: [
        'H.Call<H.Tuples.Reduce<Second, null>, L>',
        "interface Second extends H.Fn { return: this['arg1'] }",
      ],
    },
  },
  Reverse: {
    limits: [1, 0.2],
    expected: (items) => tuple(items.toReversed()),
    forms: {
      metakind: ['M.List.Reverse<L>'],
      'type-fest': ['F.ArrayReverse<L>'],
      'hkt-toolbelt': ['K.List._$reverse<L>'],
      hotscript: ['H.Call<H.Tuples.Reverse, L>'],
      'ts-toolbelt': ['T.L.Reverse<L>'],
    },
  },
  Unique: {
    limits: [0.4, 0.1],
    expected: tuple,
    forms: {
      metakind: ['M.List.Unique<[...L, E0]>'],
      'type-fest': ['F.ArrayUnique<[...L, E0]>'],
      'hkt-toolbelt': ['K.List._$unique<[...L, E0]>'],
    },
  },
  Contains: {
    limits: [1, 0.6],
    expected: () => 'true',
    forms: {
      metakind: ['M.List.Contains<L, Last>'],
      'ts-toolbelt': ["(T.L.Includes<L, Last, 'equals'> extends 1 ? true : false)"],
      'type-fest': ['F.Includes<L, Last>'],
    },
  },
};

/**
 * @param {string} name
 * @param {number} length
 * @returns {Row}
 */
export function listRow(name, length) {
  const { limits, expected, forms } = /** @type {(typeof algorithms)[string]} */ (algorithms[name]);
  const items = times(length, (index) => `E${index}`);
  const shared = `type L = ${tuple(items)}; type Last = ${items.at(-1)};`;
  return {
    name: `${name} of ${length}`,
    limit: length > 50 ? limits[1] : limits[0],
    elements: length,
    entries: entries(forms, (use) => [[use, expected(items)]], shared),
  };
}

/**
 * No peer reaches this length, so the row shows how our own cost grows.
 * @param {string} name
 * @returns {Row}
 */
function longListRow(name) {
  const row = listRow(name, 5000);
  const metakind = /** @type {Entry} */ (row.entries.metakind);
  return { ...row, entries: { metakind }, limit: 12, timeLimit: 20, againstRow: `${name} of 500` };
}

/** @type {Row[]} */
export const rows = [
  ...singleTypes,
  ...Object.keys(algorithms).flatMap((name) => [listRow(name, 50), listRow(name, 500)]),
  ...['Transform', 'Filter', 'Fold', 'Reverse', 'Contains'].map(longListRow),
  {
    name: 'Import, without skipLibCheck',
    limit: 1,
    elements: 0,
    entries: entries({ metakind: [''], 'ts-toolbelt': [''] }, () => []),
    options: { skipLibCheck: false },
  },
];
