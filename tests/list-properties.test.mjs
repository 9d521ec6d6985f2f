import { expect, test } from 'vitest';
import { wrongCases } from './support/list-cases.mjs';
import { cases, declarations } from './support/random-lists.mjs';

test(`${cases.length} generated cases hold on TypeScript 7.1`, async () => {
  expect(await wrongCases(declarations, cases, '7.1')).toEqual([]);
});

test('a wrong case is reported', async () => {
  expect(await wrongCases([], [['List.Reverse<[1, 2]>', [1, 2]]], '7.1')).toHaveLength(1);
});
