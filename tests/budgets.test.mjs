import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { measure } from '../bench/measure.mjs';
import { rows } from '../bench/workloads.mjs';

const budgets = JSON.parse(readFileSync('bench/budgets.json', 'utf8'));

test.each(rows)('$name is within 10% of its budget of instantiations', async (row) => {
  const cost = await measure(row, 'metakind', '7.1');
  expect(cost.error).toBeUndefined();
  expect(cost.instantiations).toBeLessThanOrEqual(budgets[row.name] * 1.1);
});
