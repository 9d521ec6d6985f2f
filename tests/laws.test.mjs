// Generated types, with the compiler's own answer as the judge.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { laws } from './laws/index.mjs';
import { counterexamples, isTrue, shrunk } from './laws/judge.mjs';

const { LAW_INPUTS = 200, LAW_SEED = 20_261_221, LAW_COMPILER = '7.1' } = process.env;
const run = { count: Number(LAW_INPUTS), seed: Number(LAW_SEED), version: LAW_COMPILER };

test.each(laws)(
  '$name',
  async (law) => {
    const [first, ...others] = await counterexamples(law, run);
    const smallest = first && (await shrunk(law, first, run));
    expect(smallest, `and ${others.length} more`).toBeUndefined();
  },
  240_000 + run.count * 100,
);

test('a false law is found, and shrunk', async () => {
  const law = { input: fc.nat(20), lines: (n) => [isTrue(`Fits<${n}, 0 | 1 | 2>`)] };
  const brief = { ...run, count: 10 };
  const [first] = await counterexamples(law, brief);
  expect(await shrunk(law, first, brief)).toContain('Fits<3,');
});
