// Compiles the inputs of a law in batches, and shrinks one that breaks it. A law has:
//
//   name      what it says
//   about     the folders of src/ that it tests
//   input     an arbitrary of fast-check
//   lines     the lines of code for one input, in an array or by name
//   holds     is told whether each line compiled, and the input. By default all lines must compile
//   reaches   is told the same, and says whether the input put the law to the test. 90% must
//   atMost    optional: { 'a kind of input': [share, is it one?] }, such as those that give an error
//   setup     optional: declarations for all the inputs
//   options   optional: compiler options
import { fileURLToPath } from 'node:url';
import fc from 'fast-check';
import { parseErrors } from '../../scripts/claims.mjs';
import { builtPackage, checkSource } from '../../scripts/scratch.mjs';
import { prelude } from './grammar.mjs';

const BATCH = 500;
const LEAST_REACH = 0.9;
const GAVE_UP = /excessively deep|too complex|Excessive|infinitely circular/;
// After a syntax error the compiler checks no types, and every other line would seem to compile.
const CANARY = 'const canary: 0 = 1;';

/** A line that compiles only if the type is exactly `true`. */
export const isTrue = (type) => `{ const yes: Identical<${type}, true> = true; }`;

/** A line that compiles only if the types are the same in every place, modifiers and `any` too. */
export const isSame = (actual, expected) => isTrue(`Same<${actual}, ${expected}>`);

/**
 * `line` for a use of a type, once with `§` filled in, and once through an alias whose parameter
 * stands there. A conditional can be decided too early where such an alias is declared.
 */
export const alsoBehindAlias = (use, { type, constraint }, line) => [
  line(use.replaceAll('§', () => `(${type})`)),
  `{ type Alias<Given extends ${constraint}> = ${use.replaceAll('§', 'Given')}; ${line(`Alias<${type}>`)} }`,
];

const allCompile = (compiled) => Object.values(compiled).every(Boolean);

async function errorsIn(law, lines, { version, library = builtPackage }) {
  const head = `${prelude}\n${law.setup ?? ''}`.split('\n');
  const source = [...head, ...lines, CANARY];
  const paths = { ...library, 'laws/same': [fileURLToPath(new URL('same.ts', import.meta.url))] };
  const { output } = await checkSource(source.join('\n'), version, {
    options: { ...law.options, paths },
  });
  const errors = parseErrors(output);
  const elsewhere = /^(?!.*main\.ts\()\S.*error TS/m.test(output);
  if (elsewhere || !errors.has(source.length) || Math.min(...errors.keys()) <= head.length) {
    throw new Error(`the program for "${law.name}" is at fault:\n${output.slice(0, 2000)}`);
  }
  return lines.map((_, index) => errors.get(head.length + 1 + index) ?? []);
}

async function outcomes(law, inputs, run) {
  const blocks = inputs.map((input) => law.lines(input));
  const errors = await errorsIn(law, blocks.flatMap(Object.values), run);
  return blocks.map((block, index) => {
    const found = errors.splice(0, Object.keys(block).length);
    const passed = found.map((messages) => messages.length === 0);
    const compiled =
      Array.isArray(block) ? passed : (
        Object.fromEntries(Object.keys(block).map((name, at) => [name, passed[at]]))
      );
    const input = inputs[index];
    const gaveUp = found.flat().some((message) => GAVE_UP.test(message));
    return { input, compiled, broken: gaveUp || !(law.holds ?? allCompile)(compiled, input) };
  });
}

/** Why the inputs prove too little, if they do. */
function weaknesses(law, tried) {
  const share = (is) =>
    tried.filter(({ compiled, input }) => is(compiled, input)).length / tried.length;
  const percent = (part) => `${(100 * part).toFixed(1)}%`;
  const reach = share(law.reaches);
  return [
    ...(reach < LEAST_REACH ? [`only ${percent(reach)} of the inputs reach the law`] : []),
    ...Object.entries(law.atMost ?? {}).flatMap(([kind, [most, is]]) =>
      share(is) > most ?
        [`${kind}: ${percent(share(is))} of the inputs, over ${percent(most)}`]
      : [],
    ),
  ];
}

/** Tries a law on `count` generated inputs. `library` maps the package's names to its files. */
export async function tryLaw(law, run) {
  const inputs = fc.sample(law.input, { seed: run.seed, numRuns: run.count });
  const tried = [];
  for (let start = 0; start < run.count; start += BATCH) {
    tried.push(...(await outcomes(law, inputs.slice(start, start + BATCH), run)));
  }
  return {
    counterexamples: tried.flatMap((each, index) => (each.broken ? [{ ...each, index }] : [])),
    weaknesses: weaknesses(law, tried),
  };
}

/** The lines of an input, each marked with whether it compiled. */
export const shown = (law, { input, compiled }) =>
  Object.entries(law.lines(input))
    .map(([name, line]) => `${compiled[name] ? 'ok   ' : 'error'} ${line}`)
    .join('\n');

/** The smallest form of a counterexample, as {@link shown}. */
export async function shrunk(law, counterexample, run) {
  let smallest = counterexample;
  const property = fc.asyncProperty(law.input, async (input) => {
    const [outcome] = await outcomes(law, [input], run);
    if (outcome.broken) smallest = outcome;
    return !outcome.broken;
  });
  await fc.check(property, {
    seed: run.seed,
    path: `${counterexample.index}`,
    numRuns: 1,
    interruptAfterTimeLimit: 30_000,
  });
  return shown(law, smallest);
}
