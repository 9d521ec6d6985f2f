import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { report, reportPath } from '../scripts/public-api.mjs';

test('the public API is as reported; if the change is meant, run `npm run api`', () => {
  expect(report()).toBe(readFileSync(reportPath, 'utf8'));
});
