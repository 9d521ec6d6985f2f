// The rows for the list algorithms, at several lengths.
import { times, tuple } from '../programs.mjs';
import { entries } from '../rows.mjs';

/**
 * @typedef {import('../rows.mjs').Entry} Entry
 * @typedef {import('../rows.mjs').Forms} Forms
 * @typedef {import('../rows.mjs').Row} Row
 */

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

/** @type {Record<string, (items: string[]) => [use: string, expected: string[]]>} */
const withoutPeers = {
  Repeat: (items) => [`Repeat<E0, ${items.length}>`, items.map(() => 'E0')],
  Iota: (items) => [`Iota<${items.length}>`, items.map((_, index) => `${index}`)],
  Slice: (items) => ['Slice<L, 1, -1>', items.slice(1, -1)],
  InsertAt: (items) => [
    `InsertAt<L, ${items.length / 2}, 0>`,
    items.toSpliced(items.length / 2, 0, '0'),
  ],
  TakeWhile: (items) => ['TakeWhile<L, M.ConvertibleTo<object>>', items],
  FlatMap: (items) => ['FlatMap<L, M.TupleTemplate>', items],
  ZipWith: (items) => [
    'ZipWith<L, L, M.MapTemplate>',
    items.map((item) => `Map<${item}, ${item}>`),
  ],
  GroupBy: (items) => ["GroupBy<L, M.Constant<'all'>>['all']", items],
  Difference: (items) => ['Difference<L, [E0, E1, E2]>', items.slice(3)],
  Product: (items) => ['Product<[L]>', items.map((item) => `[${item}]`)],
};

/**
 * @param {string} name
 * @param {(items: string[]) => [use: string, expected: string[]]} write
 * @returns {Row[]}
 */
function growthRows(name, write) {
  return [500, 5000].map((length) => {
    const items = times(length, (index) => `E${index}`);
    const [use, expected] = write(items);
    const forms = entries(
      { metakind: [`M.List.${use}`] },
      (ours) => [[ours, tuple(expected)]],
      `type L = ${tuple(items)};`,
    );
    return {
      name: `${name} of ${length}`,
      limit: 12,
      timeLimit: 20,
      ...(name === 'GroupBy' && { newestTimeLimit: 15 }),
      againstRow: `${name} of 500`,
      elements: length,
      entries: forms,
    };
  });
}

const words = times(200, (index) => `w${index}`);

/** @type {Row} */
const joinRow = {
  name: 'Join of 200',
  limit: 0.6,
  elements: 0,
  entries: entries(
    {
      metakind: ["M.List.Join<L, '-'>"],
      hotscript: ["H.Call<H.Tuples.Join<'-'>, L>"],
      'hkt-toolbelt': ["K.String._$join<L, '-'>"],
    },
    (use) => [[use, `'${words.join('-')}'`]],
    `type L = ${JSON.stringify(words)};`,
  ),
};

/** @type {Row[]} */
export const listRows = [
  ...Object.keys(algorithms).flatMap((name) => [listRow(name, 50), listRow(name, 500)]),
  joinRow,
  ...['Transform', 'Filter', 'Fold', 'Reverse', 'Contains'].map(longListRow),
  ...Object.entries(withoutPeers).flatMap(([name, write]) => growthRows(name, write)),
];
