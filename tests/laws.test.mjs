// Generated types, with the compiler's own answer, or the expected type written out, as the judge.
import { expect, test } from 'vitest';
import { laws } from './laws/index.mjs';
import { shrunk, tryLaw } from './laws/judge.mjs';

const { LAW_INPUTS = 200, LAW_SEED = 20_261_221, LAW_COMPILER = '7.1' } = process.env;
const run = { count: Number(LAW_INPUTS), seed: Number(LAW_SEED), version: LAW_COMPILER };

test.each(laws)(
  '$name',
  async (law) => {
    const { counterexamples, weaknesses } = await tryLaw(law, run);
    const [first, ...others] = counterexamples;
    const smallest = first && (await shrunk(law, first, run));
    expect(smallest, `and ${others.length} more`).toBeUndefined();
    expect(weaknesses).toEqual([]);
  },
  240_000 + run.count * 100,
);
