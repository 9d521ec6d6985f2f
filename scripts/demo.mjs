// Compiles the tour, and prints what the compiler says of each step.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { exposeErrors } from './claims.mjs';
import { root } from './processes.mjs';
import { inspect } from './inspect.mjs';

const source = readFileSync(join(root, 'examples/tour.mts'), 'utf8');
const { errors, typeAt } = inspect(exposeErrors(source));

const firstStep = source.split('\n').findIndex((text) => text.startsWith('// 1. '));

source.split('\n').forEach((text, index) => {
  const heading = /^\/\/ (\d+\. .*)$/.exec(text)?.[1];
  if (heading) console.log(`\n${heading}\n`);
  if (index < firstStep || text === '' || text.startsWith('//')) return;
  // The tour's own claims are left out: what is printed comes from the compiler.
  console.log(`  ${text.replace(/ *\/\/=>.*/, '')}`);
  if (text.includes('//=>')) console.log(`    → ${typeAt(index + 1)}`);
  for (const message of errors.get(index + 1) ?? []) console.log(`    ✗ ${message}`);
});
