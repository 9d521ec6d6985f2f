// Compiles the inputs of a law in batches, and shrinks one that breaks it.
import fc from 'fast-check';
import { parseErrors } from '../../scripts/claims.mjs';
import { checkSource } from '../../scripts/scratch.mjs';
import { prelude } from './grammar.mjs';

const BATCH = 500;
const GAVE_UP = /excessively deep|too complex|Excessive/;

/** A line that compiles only if the type is exactly `true`. */
export const isTrue = (type) => `{ const yes: Identical<${type}, true> = true; }`;

/**
 * A law has an arbitrary `input`, the `lines` of code for one, and `holds`, which is told for each
 * line whether it compiled. By default all of them must.
 */
async function brokenAmong(law, inputs, version) {
  const head = `${prelude}\n${law.setup ?? ''}`.split('\n');
  const blocks = inputs.map(law.lines);
  const { ok, output } = await checkSource([...head, ...blocks.flat()].join('\n'), version);
  const errors = parseErrors(output);
  if (!ok && (errors.size === 0 || Math.min(...errors.keys()) <= head.length)) {
    throw new Error(`the program for "${law.name}" is at fault:\n${output.slice(0, 2000)}`);
  }
  const holds = law.holds ?? ((compiled) => compiled.every(Boolean));
  let line = head.length;
  return blocks.flatMap((block, index) => {
    const found = block.map(() => errors.get((line += 1)) ?? []);
    const compiled = found.map((messages) => messages.length === 0);
    const gaveUp = found.flat().some((message) => GAVE_UP.test(message));
    return !gaveUp && holds(compiled, inputs[index]) ? [] : [{ index, compiled }];
  });
}

/** The inputs that break a law, among `count` generated ones. */
export async function counterexamples(law, { count, seed, version }) {
  const inputs = fc.sample(law.input, { seed, numRuns: count });
  const found = [];
  for (let start = 0; start < count; start += BATCH) {
    const broken = await brokenAmong(law, inputs.slice(start, start + BATCH), version);
    found.push(
      ...broken.map(({ index, compiled }) => ({
        index: start + index,
        input: inputs[start + index],
        compiled,
      })),
    );
  }
  return found;
}

/** The smallest form of a counterexample, as its lines of code. */
export async function shrunk(law, { index }, { seed, version }) {
  const property = fc.asyncProperty(
    law.input,
    async (input) => (await brokenAmong(law, [input], version)).length === 0,
  );
  const { counterexample } = await fc.check(property, {
    seed,
    path: `${index}`,
    numRuns: 1,
    interruptAfterTimeLimit: 60_000,
  });
  return counterexample ? law.lines(counterexample[0]).join('\n') : 'It fails only in its batch.';
}
