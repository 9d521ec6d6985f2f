// Plants faults in a copy of `src/`, one at a time, and lists those that no check catches.
//
//   --count N      how many faults that compile to try (200)
//   --seed N       which faults (1)
//   --folder NAME  of those, only the ones in this folder of src/; may be repeated
//   --survivors    try again only the ones that survived
//   --thorough     last, build the package and run its tests, which takes a minute a fault
//   --minutes N    stop after about so long. Verdicts are saved, and the next run goes on
//   --fresh        forget the saved verdicts
import { cpSync, existsSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { root } from '../../scripts/processes.mjs';
import { inScratchFolder, writeFiles } from '../../scripts/scratch.mjs';
import { INVALID, checksFor } from './checks.mjs';
import { planted, shuffledFaults } from './faults.mjs';

const SURVIVED = 'survived';
const SAVED = '.cache/mutants.json';

const { values: settings } = parseArgs({
  options: {
    count: { type: 'string', default: '200' },
    seed: { type: 'string', default: '1' },
    folder: { type: 'string', multiple: true },
    survivors: { type: 'boolean' },
    minutes: { type: 'string', default: 'Infinity' },
    thorough: { type: 'boolean' },
    fresh: { type: 'boolean' },
  },
});
const [count, minutes] = ['count', 'minutes'].map((name) => {
  if (Number(settings[name]) > 0) return Number(settings[name]);
  throw new TypeError(`expected --${name} to be a positive number, but got ${settings[name]}`);
});
for (const folder of settings.folder ?? []) {
  if (!existsSync(join(root, 'src', folder))) throw new TypeError(`src/ has no folder ${folder}`);
}

// TypeScript 7 spends a third of a short run on garbage, unless it may use more memory.
process.env.GOGC ??= '400';

const isChosen = (folder) => settings.folder?.includes(folder) ?? true;
const deadline = Date.now() + minutes * 60_000;
/** @type {Record<string, string>} By the name of a fault: what caught it, or why nothing did. */
const verdicts =
  !settings.fresh && existsSync(join(root, SAVED)) ?
    JSON.parse(readFileSync(join(root, SAVED), 'utf8'))
  : {};

// They are forgotten at once, so that a run which is cut short can be taken up by a plain one.
const retried = Object.keys(verdicts).filter(
  (name) =>
    settings.survivors && verdicts[name] === SURVIVED && isChosen(name.slice(0, name.indexOf('/'))),
);
for (const name of retried) delete verdicts[name];

async function firstToFail(checks) {
  for (const [name, check] of checks) {
    const verdict = await check();
    if (verdict) return { name, check, verdict };
  }
  return undefined;
}

const knownToPass = new Set();

async function verdictOn(copy, fault) {
  const path = join(copy, 'src', fault.file);
  const source = readFileSync(path, 'utf8');
  writeFileSync(path, planted(source, fault));
  const failed = await firstToFail(checksFor(copy, fault, settings));
  writeFileSync(path, source);
  // A check that fails with no fault planted would seem to catch them all.
  if (failed && !knownToPass.has(failed.name)) {
    if (await failed.check()) throw new Error(`"${failed.name}" fails with no fault planted`);
    knownToPass.add(failed.name);
  }
  return failed?.verdict ?? SURVIVED;
}

const isDue = ({ name, folder }) =>
  Date.now() < deadline &&
  isChosen(folder) &&
  !(name in verdicts) &&
  (!settings.survivors || retried.includes(name));

function copyProject(copy) {
  const filter = (path) => !/(node_modules|\.cache)$/.test(path);
  const names = 'src type-tests tests scripts bench package.json tsconfig.json vitest.config.mjs';
  for (const name of names.split(' ')) {
    cpSync(join(root, name), join(copy, name), { recursive: true, filter });
  }
  for (const name of ['node_modules', 'bench/node_modules']) {
    symlinkSync(join(root, name), join(copy, name), 'junction');
  }
}

async function tryFaults(copy) {
  copyProject(copy);
  const sample = [];
  for (const fault of shuffledFaults(join(copy, 'src'), settings.seed)) {
    if (sample.length === count) break;
    if (isDue(fault)) {
      verdicts[fault.name] = await verdictOn(copy, fault);
      writeFiles(root, { [SAVED]: verdicts });
      console.log(`${verdicts[fault.name].padEnd(10)} ${fault.name}`);
    }
    if (verdicts[fault.name] !== INVALID) sample.push(fault);
  }
  return sample;
}

const sample = await inScratchFolder(tryFaults);
const tried = sample.filter(({ name }) => name in verdicts);
const survivors = tried.filter(({ name }) => verdicts[name] === SURVIVED);
for (const { file, line, kind, was, text } of survivors) {
  console.log(`\nsrc/${file}:${line}: ${kind}\n  - ${was}\n  + ${text}`);
}
const caught = tried.length - survivors.length;
console.log(`\n${caught} of ${tried.length} caught; ${sample.length - tried.length} still to try`);
process.exitCode = caught >= 0.95 * tried.length ? 0 : 1;
