import { expect, test } from 'vitest';
import { failingLines } from './support/failing-lines.mjs';
import { families, pairsProgram } from './support/template-pairs.mjs';

test.each(Object.entries(families))(
  'on TypeScript 5.4, no holder of %s templates is assignable where the written-out types are not',
  async (_, family) => {
    expect(await failingLines(pairsProgram(family), '5.4')).toEqual([]);
  },
);
