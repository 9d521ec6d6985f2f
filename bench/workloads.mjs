// Every row of the benchmark.
import { entries } from './rows.mjs';
import { deepRows } from './workloads/deep.mjs';
import { firstUseRows } from './workloads/first-use.mjs';
import { listRows } from './workloads/lists.mjs';
import { replaceRows } from './workloads/replace.mjs';
import { singleTypeRows } from './workloads/single-types.mjs';

/** @type {import('./rows.mjs').Row[]} */
export const rows = [
  ...singleTypeRows,
  ...replaceRows,
  ...firstUseRows,
  ...deepRows,
  ...listRows,
  {
    name: 'Import, without skipLibCheck',
    limit: 2,
    elements: 0,
    entries: entries({ metakind: [''], 'ts-toolbelt': [''] }, () => []),
    options: { skipLibCheck: false },
  },
];
