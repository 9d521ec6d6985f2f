// Records what each of our rows costs now. The tests fail on a rise of more than 10%. Arguments
// choose rows by name, and the others keep their budgets.
import { readFileSync, writeFileSync } from 'node:fs';
import { measure } from './measure.mjs';
import { chooseRows } from './rows.mjs';
import { rows } from './workloads.mjs';

const file = new URL('budgets.json', import.meta.url);
/** @type {Record<string, number>} */
const budgets = JSON.parse(readFileSync(file, 'utf8'));
for (const row of chooseRows(rows, process.argv.slice(2))) {
  const cost = await measure(row, 'metakind', '7.1');
  if ('error' in cost) throw new Error(`${row.name}: ${cost.error}`);
  console.log(`${row.name}: ${budgets[row.name] ?? 'none'} -> ${cost.instantiations}`);
  budgets[row.name] = cost.instantiations;
}
const inOrder = Object.fromEntries(rows.map(({ name }) => [name, budgets[name]]));
writeFileSync(file, `${JSON.stringify(inOrder, null, 2)}\n`);
