// The checks that may catch a fault, on a copy of the project.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { tscPath } from '../../scripts/compilers.mjs';
import { run } from '../../scripts/processes.mjs';
import { writeFiles } from '../../scripts/scratch.mjs';
import { laws } from '../laws/index.mjs';
import { tryLaw } from '../laws/judge.mjs';
import { mismatchesIn } from '../support/messages.mjs';
import { sourceFiles } from './faults.mjs';

const VERSION = '7.1';
const LAW_RUN = { count: 200, seed: 20_261_221, version: VERSION };
// A fault can keep the compiler busy for ever, and the tests would fail for that too.
const HANG = 180_000;

const library = (copy) => ({ metakind: [join(copy, 'src/index.ts')] });

/** The verdict on a fault that `npm run build` would refuse. It says nothing about the tests. */
export const INVALID = 'invalid';

async function typeTests(copy, include) {
  writeFiles(copy, { 'type-tests/chosen.json': { extends: './tsconfig.json', include } });
  const { ok, output } = await run(
    process.execPath,
    [tscPath(VERSION), '-p', 'type-tests/chosen.json', '--pretty', 'false', '--singleThreaded'],
    { cwd: copy, timeout: HANG },
  );
  if (/^src\/.*: error TS/m.test(output)) return INVALID;
  return ok ? undefined : 'type tests';
}

async function messages(copy, file) {
  const path = join(copy, 'type-tests/messages', file);
  const found = await mismatchesIn(path, VERSION, { paths: library(copy) });
  return found.length > 0 ? 'messages' : undefined;
}

// These see what no result shows: inference, declaration emit, an editor's view, limits and cost.
const OF_THE_BUILD = [
  'op',
  'editor/',
  'positions/',
  'template-soundness',
  'deep-emit',
  'replace-growth',
  'list-limits',
  'budgets',
];

async function testsOfTheBuild(copy) {
  const node = (...args) => run(process.execPath, args, { cwd: copy, timeout: HANG });
  await node('scripts/build.mjs');
  const { ok } = await node(
    'node_modules/vitest/vitest.mjs',
    ...'run --project node --maxWorkers 1 --bail 1'.split(' '),
    ...OF_THE_BUILD.map((name) => `tests/${name}`),
  );
  return ok ? undefined : 'the build';
}

async function law(copy, each) {
  const found = await tryLaw(each, { ...LAW_RUN, library: library(copy) });
  return found.counterexamples.length > 0 ? 'laws' : undefined;
}

/** The folders of `source` with a file that imports `file`, directly or not. */
function usersOf(source, file) {
  const imports = sourceFiles(source).map((each) => ({
    importer: each,
    imported: [...readFileSync(join(source, each), 'utf8').matchAll(/from '(\..*)\.js'/g)].map(
      ([, path]) => posix.join(posix.dirname(each), `${path}.ts`),
    ),
  }));
  const reached = new Set([file]);
  for (const each of reached) {
    for (const { importer, imported } of imports)
      if (imported.includes(each)) reached.add(importer);
  }
  return new Set([...reached].map((each) => each.split('/')[0]));
}

/**
 * The checks for a fault in `file`, by name, with the cheapest and likeliest first. Each gives its
 * kind if it fails.
 */
export function checksFor(copy, { file, folder }, { thorough }) {
  const { include } = JSON.parse(readFileSync(join(copy, 'type-tests/tsconfig.json'), 'utf8'));
  const nearest = [file.replace(/\.ts$/, '.test-d.ts'), folder].filter((each) =>
    existsSync(join(copy, 'type-tests', each)),
  );
  const users = usersOf(join(copy, 'src'), file);
  const others = include.filter((each) => each !== folder && users.has(each));
  // Only a fault in the assertions is worth the cost of reaching their limits.
  const wordings = readdirSync(join(copy, 'type-tests/messages')).filter(
    (each) => each !== 'assertion-limits.ts' || folder === 'assertions',
  );
  return [
    ...nearest.map((each) => [`type-tests/${each}`, () => typeTests(copy, [each])]),
    ...(others.length > 0 ? [[`type-tests/{${others}}`, () => typeTests(copy, others)]] : []),
    ...wordings.map((each) => [each, () => messages(copy, each)]),
    ...laws
      .filter(({ about }) => about.includes(folder))
      .map((each) => [each.name, () => law(copy, each)]),
    ['type-tests', () => typeTests(copy, include)],
    ...(thorough ? [['the tests of the build', () => testsOfTheBuild(copy)]] : []),
  ];
}
