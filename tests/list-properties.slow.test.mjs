import { expect, test } from 'vitest';
import { wrongCases } from './support/list-cases.mjs';
import { cases, declarations } from './support/random-lists.mjs';

test(`${cases.length} generated cases hold on TypeScript 5.4`, async () => {
  expect(await wrongCases(declarations, cases, '5.4')).toEqual([]);
});
