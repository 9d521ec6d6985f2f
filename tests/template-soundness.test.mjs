import { expect, test } from 'vitest';
import { failingLines } from './support/failing-lines.mjs';
import { families, pairsProgram } from './support/template-pairs.mjs';

test.each(Object.entries(families))(
  'on TypeScript 7.1, no holder of %s templates is assignable where the written-out types are not',
  async (_, family) => {
    expect(await failingLines(pairsProgram(family), '7.1')).toEqual([]);
  },
);

test('the check finds a holder that is unsound', async () => {
  const forgetful = ({ F }) => `interface # { held: ${F === 'F' ? 'unknown' : F} }`;
  const source = pairsProgram({ ...families.binary, holders: { forgetful } });
  expect((await failingLines(source, '7.1')).join()).toContain("('forgetful')");
});
