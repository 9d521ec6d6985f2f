import { describe, expect, test } from 'vitest';
import { parseErrors } from '../scripts/claims.mjs';
import { checkSource } from '../scripts/scratch.mjs';
import { families, pairsProgram } from './support/template-pairs.mjs';

async function failingLines(source, version) {
  const { ok, output } = await checkSource(source, version);
  const lines = source.split('\n');
  const failing = [...parseErrors(output)].map(([line, [first]]) => `${lines[line - 1]} ${first}`);
  return ok || failing.length > 0 ? failing : [output];
}

describe.each(['5.4', '7.1'])('on TypeScript %s', (version) => {
  test.each(Object.entries(families))(
    'no holder of %s templates is assignable where the written-out types are not',
    async (_, family) => {
      expect(await failingLines(pairsProgram(family), version)).toEqual([]);
    },
  );
});

test('the check finds a holder that is unsound', async () => {
  const forgetful = ({ F }) => `interface # { held: ${F === 'F' ? 'unknown' : F} }`;
  const source = pairsProgram({ ...families.binary, holders: { forgetful } });
  expect((await failingLines(source, '7.1')).join()).toContain("('forgetful')");
});
