// Records what each of our rows costs now. The tests fail on a rise of more than 10%.
import { writeFileSync } from 'node:fs';
import { measure } from './measure.mjs';
import { rows } from './workloads.mjs';

/** @type {Record<string, number>} */
const budgets = {};
for (const row of rows) {
  const cost = await measure(row, 'metakind', '7.1');
  if ('error' in cost) throw new Error(`${row.name}: ${cost.error}`);
  budgets[row.name] = cost.instantiations;
}
writeFileSync(new URL('budgets.json', import.meta.url), `${JSON.stringify(budgets, null, 2)}\n`);
