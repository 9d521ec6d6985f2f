// Runs the steps of a test command. Each prints a line when it starts, and one when it ends.
import { availableParallelism } from 'node:os';

// A long step says this often that it is still running.
const REMINDER_MILLISECONDS = 30_000;

/**
 * A tool that does not count its assertions counts as one test.
 * @typedef {{ ok: boolean, output: string, passed?: number, failed?: number }} Outcome
 * @typedef {Record<string, () => Promise<Outcome>>} Stage Steps by name. None waits for another.
 * @typedef {{ passed: number, failed: number }} Totals
 */

/**
 * @param {string} name
 * @param {() => Promise<Outcome>} step
 * @param {(line: string) => void} print
 * @returns {Promise<Totals>}
 */
async function runStep(name, step, print) {
  print(`start  ${name}`);
  const start = Date.now();
  const timed = () => `${name} (${Math.round((Date.now() - start) / 1000)} s)`;
  const reminder = setInterval(() => print(`  …    ${timed()}`), REMINDER_MILLISECONDS);
  /** @type {Outcome} */
  const outcome = await step().catch((error) => ({ ok: false, output: error.message }));
  clearInterval(reminder);
  const { ok, output, passed = Number(ok), failed = 0 } = outcome;
  print(`${ok ? 'ok    ' : 'FAILED'} ${timed()}`);
  if (!ok) print(output);
  // A step can fail with no failing test, as when a test file does not load.
  return { passed, failed: ok ? failed : Math.max(failed, 1) };
}

/**
 * Runs each stage's steps in order, one for each core at a time. A stage prepares for the next,
 * so the run ends with the first stage that fails.
 * @param {Stage[]} stages
 * @param {(line: string) => void} [print]
 * @returns {Promise<Totals>}
 */
export async function runStages(stages, print = console.log) {
  const totals = { passed: 0, failed: 0 };
  for (const stage of stages) {
    // The lanes share one iterator, so each step is taken once.
    const waiting = Object.entries(stage).values();
    const lane = async () => {
      for (const [name, step] of waiting) {
        const { passed, failed } = await runStep(name, step, print);
        totals.passed += passed;
        totals.failed += failed;
      }
    };
    await Promise.all(Array.from({ length: availableParallelism() }, lane));
    if (totals.failed > 0) break;
  }
  return totals;
}
