// The rows for `Json` and the `Deep` types.
import { awsModels, clients, entities, withPlatform } from '../models.mjs';
import { times } from '../programs.mjs';
import { entries } from '../rows.mjs';
import { modelsRow } from './replace.mjs';

/**
 * @typedef {import('../rows.mjs').Forms} Forms
 * @typedef {import('../rows.mjs').Row} Row
 * @typedef {[source: string, target: string]} Assignment In which `#` is the model.
 */

/**
 * Every model of a client, assigned in one direction. The other does not hold, so the assignments
 * are part of the set-up, and only a small sample is checked exactly.
 * @param {string} name
 * @param {string} client
 * @param {number} limit
 * @param {Record<string, Assignment>} assignments By library.
 * @returns {Row}
 */
function oneWayRow(name, client, limit, assignments) {
  const { declarations, names } = awsModels(client);
  const programs = Object.entries(assignments).map(([library, [source, target]]) => {
    const lines = names.map((model, i) =>
      `declare const from${i}: ${source}; const to${i}: ${target} = from${i};`.replaceAll(
        '#',
        `Model.${model}`,
      ),
    );
    const use = source === '#' ? target : source;
    const checks = [[`NonNullable<${use.replace('#', '{ id: 1 }')}['id']>`, '1']];
    return [library, { setup: [declarations, anyJson, ...lines].join('\n'), checks }];
  });
  return {
    name: `${name}, ${client}`,
    limit,
    elements: 0,
    entries: Object.fromEntries(programs),
    options: withPlatform,
  };
}

// Neither library's own type, and loose enough for the optional members of both.
const anyJson =
  'type AnyJson = string | number | boolean | null | readonly AnyJson[] | { [key: string]: AnyJson | undefined };';

/**
 * @param {string} client
 * @returns {Row[]}
 */
function clientRows(client) {
  return [
    oneWayRow('Json', client, 0.8, {
      metakind: ['M.Json<#>', 'AnyJson'],
      'type-fest': ['F.Jsonify<#>', 'AnyJson'],
    }),
    oneWayRow('Deep.Readonly', client, 1, {
      metakind: ['#', 'M.Deep.Readonly<#>'],
      'type-fest': ['#', 'F.ReadonlyDeep<#>'],
    }),
    oneWayRow('Deep.Partial', client, 0.15, {
      metakind: ['#', 'M.Deep.Partial<#>'],
      'type-fest': ['#', 'F.PartialDeep<#, { recurseIntoArrays: true }>'],
    }),
    modelsRow(`Deep.Replace, ${client}`, client, 1, {
      metakind: ['M.Deep.Replace<#, Date, string>'],
      'type-fest': ['F.SubstituteDeep<#, Date, string>'],
    }),
  ];
}

/**
 * Entities that all reach one another: ten times as many may cost little over ten times as much.
 * @param {string} name
 * @param {string} use
 * @returns {Row[]}
 */
function cycleRows(name, use) {
  /** @type {(count: number) => Row} */
  const rowFor = (count) => ({
    name: `${name}, ${count} entities`,
    limit: 12,
    againstRow: `${name}, 30 entities`,
    elements: 0,
    entries: entries(
      { metakind: [use] },
      () => times(count, String).map((i) => [`${use.replace('#', `Entity${i}`)}['id']`, i]),
      entities(count, true),
    ),
  });
  return [rowFor(30), rowFor(300)];
}

/** @type {Row[]} */
export const deepRows = [
  ...clients.flatMap(clientRows),
  ...cycleRows('Json', 'M.Json<#>'),
  ...cycleRows('Deep.Replace', 'M.Deep.Replace<#, Date, string>'),
];
