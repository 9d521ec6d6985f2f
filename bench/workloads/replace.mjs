// The rows for `Replace`, `ReplaceIf` and `Lambda`.
import { awsModels, clients, entities, withPlatform } from '../models.mjs';
import { times } from '../programs.mjs';
import { entries, repeated } from '../rows.mjs';
import { fiftyTemplates } from './single-types.mjs';

/**
 * @typedef {import('../rows.mjs').Entry} Entry
 * @typedef {import('../rows.mjs').Forms} Forms
 * @typedef {import('../rows.mjs').Row} Row
 */

/** @type {(input: string) => Forms} */
const dateToString = (input) => ({
  metakind: [`M.Replace<${input}, Date, string>`],
  'type-fest': [`F.SubstituteDeep<${input}, Date, string>`],
});

/** @type {(leaf: string) => string} */
const twoLevels = (leaf) => `{ id: E#; at: ${leaf}; inner: { at: ${leaf}; count: # } }`;

/** @type {(leaf: string) => string} */
const withAnArray = (leaf) => `{ id: #; at: ${leaf}; log: { at: ${leaf} }[] }`;

/**
 * Every model of a client, checked in both directions.
 * @param {string} name
 * @param {string} client
 * @param {number} limit
 * @param {Forms} forms In which `#` is the model.
 * @returns {Row}
 */
export function modelsRow(name, client, limit, forms) {
  const { declarations, names } = awsModels(client);
  /** @type {(use: string) => Entry['checks']} */
  const checksFor = (use) =>
    names.flatMap((model) => [
      [use.replace('#', `Model.${model}`), `Wire.${model}`],
      [`Wire.${model}`, use.replace('#', `Model.${model}`)],
    ]);
  const programs = entries(forms, checksFor, declarations);
  return { name, limit, elements: 0, entries: programs, options: withPlatform };
}

/**
 * @param {string} client
 * @returns {Row[]}
 */
function clientRows(client) {
  const name = `Replace, ${client}`;
  const byRule = 'M.ReplaceIf<#, M.ConvertibleTo<Date>, M.Constant<string>>';
  return [
    modelsRow(name, client, 1.05, dateToString('#')),
    { ...modelsRow(`ReplaceIf, ${client}`, client, 2, { metakind: [byRule] }), againstRow: name },
  ];
}

/**
 * Reading one member of each entity makes the search run, and compares nothing deeply.
 * @param {number} count
 * @param {'none' | 'one'} dated
 * @param {Forms} forms
 * @returns {Row}
 */
function entitiesRow(count, dated, forms) {
  /** @type {(use: string) => Entry['checks']} */
  const checksFor = (use) =>
    times(count, String).map((i) => [`${use.replace('#', `Entity${i}`)}['id']`, i]);
  return {
    name: `Replace, ${count} entities, Date in ${dated}`,
    limit: Infinity,
    elements: 0,
    entries: entries(forms, checksFor, entities(count, dated === 'one')),
  };
}

/**
 * type-fest does not search, so it rebuilds every entity, with a `Date` or without.
 * @param {'none' | 'one'} dated
 * @returns {Row[]}
 */
function cycleRows(dated) {
  const few = entitiesRow(9, dated, dateToString('#'));
  const many = entitiesRow(90, dated, { metakind: ['M.Replace<#, Date, string>'] });
  return [
    few,
    { ...many, limit: 15, againstRow: few.name },
    { ...entitiesRow(300, dated, dateToString('#')), timeLimit: 10 },
  ];
}

/** @type {Row[]} */
export const replaceRows = [
  ...clients.flatMap(clientRows),
  repeated('Replace', 1.2, twoLevels('string'), dateToString(twoLevels('Date'))),
  {
    ...repeated('Replace, 50 more registered', 1.5, twoLevels('string'), {
      metakind: [`M.Replace<${twoLevels('Date')}, Date, string>`, fiftyTemplates],
    }),
    againstRow: 'Replace',
  },
  repeated(
    'Replace, with an array',
    1.45,
    withAnArray('string'),
    dateToString(withAnArray('Date')),
  ),
  ...cycleRows('none'),
  ...cycleRows('one'),
  {
    ...repeated('Lambda', 3, withAnArray('E#'), {
      metakind: [`M.Apply<M.Lambda<${withAnArray('M._1')}>, [E#]>`],
    }),
    againstRow: 'Replace, with an array',
  },
];
