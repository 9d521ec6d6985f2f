// Turns costs into ratios, and ratios into a table.

/**
 * @typedef {import('./measure.mjs').Cost} Cost
 * @typedef {import('./measure.mjs').Costs} Costs
 * @typedef {import('./rows.mjs').Row} Row
 *
 * @typedef {object} Result
 * @property {Row} row
 * @property {Cost} ours
 * @property {string} against The cheapest reference, by instantiations.
 * @property {Cost} least Each figure is the least of any reference; `NaN` if it is not known.
 * @property {boolean} withinLimit
 */

/**
 * @param {Row} row
 * @param {Map<string, Costs>} costs By row.
 * @returns {[name: string, cost: Cost][]}
 */
function references(row, costs) {
  if (row.ceiling) {
    const name = row.ceiling.toLocaleString('en-US');
    return [[name, { instantiations: row.ceiling, seconds: NaN, megabytes: NaN }]];
  }
  if (row.recorded) {
    const { library, instantiations } = row.recorded;
    return [[`${library}, recorded`, { instantiations, seconds: NaN, megabytes: NaN }]];
  }
  const found = Object.entries(costs.get(row.againstRow ?? row.name) ?? {});
  if (!row.againstRow) return found.filter(([library]) => library !== 'metakind');
  return found
    .filter(([library]) => library === 'metakind')
    .map(([, cost]) => [`our ${row.againstRow}`, cost]);
}

/**
 * @param {Row} row
 * @param {Map<string, Costs>} costs By row.
 * @param {string} version
 * @returns {Result}
 */
export function compare(row, costs, version) {
  const ours = costs.get(row.name)?.metakind;
  const others = references(row, costs).toSorted(
    ([, a], [, b]) => a.instantiations - b.instantiations,
  );
  if (!ours || !others[0]) throw new Error(`${row.name} has nothing to compare on ${version}`);
  /** @type {(figure: keyof Cost) => number} */
  const leastOf = (figure) => Math.min(...others.map(([, cost]) => cost[figure]));
  const least = {
    instantiations: leastOf('instantiations'),
    seconds: leastOf('seconds'),
    megabytes: leastOf('megabytes'),
  };
  const timeLimit = version === '5.9' ? row.timeLimit : row.newestTimeLimit;
  const tooSlow = ours.seconds > least.seconds * (timeLimit ?? Infinity);
  const withinLimit = ours.instantiations <= least.instantiations * row.limit && !tooSlow;
  return { row, ours, against: others[0][0], least, withinLimit };
}

/**
 * @param {Row} row
 * @returns {string}
 */
function limitOf({ limit, timeLimit }) {
  if (Number.isFinite(limit)) return `${limit}`;
  return timeLimit === undefined ? '–' : `${timeLimit} in time`;
}

/**
 * @param {Result | undefined} result
 * @param {keyof Cost} figure
 * @returns {string}
 */
function ratio(result, figure) {
  const share = result ? result.ours[figure] / result.least[figure] : NaN;
  return Number.isFinite(share) ? share.toFixed(2) : '–';
}

/**
 * @param {Result[]} newest On TypeScript 7.1.
 * @param {Result[]} older The same rows on 5.9.
 * @returns {string} Markdown. A row that is only there for another to be compared with is left out.
 */
export function table(newest, older) {
  const lines = newest.flatMap((result, index) => {
    const { row, ours, against } = result;
    const cells = [
      row.name,
      ours.instantiations.toLocaleString('en-US'),
      against,
      ratio(result, 'instantiations'),
      limitOf(row),
      ratio(result, 'seconds'),
      ratio(older[index], 'seconds'),
    ];
    return row.againstRow === row.name ? [] : [`| ${cells.join(' | ')} |`];
  });
  return [
    '| Work | Instantiations | Against | Ratio | Limit | Time ratio | Time ratio on 5.9 |',
    '| --- | --: | --- | --: | --: | --: | --: |',
    ...lines,
  ].join('\n');
}
