import { expect, test } from 'vitest';
import { olderVersions } from '../../scripts/compilers.mjs';
import { faultsOf } from './check.mjs';
import { formsOf } from './places.mjs';
import { rows } from './rows.mjs';

test.each(olderVersions)('each type works in each place, on TypeScript %s', async (version) => {
  expect(await faultsOf(rows.flatMap(formsOf), version)).toEqual([]);
});
