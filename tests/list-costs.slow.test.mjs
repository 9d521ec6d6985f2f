// How the cost of a list grows. Costs are instantiation counts, which are exact.
import { expect, test } from 'vitest';
import { figureIn } from '../scripts/compilers.mjs';
import { checkSource } from '../scripts/scratch.mjs';
import { asType, upTo } from './support/list-cases.mjs';

async function cost(use, length) {
  const source = `import type { Constant, ConvertibleTo, List, Template } from 'metakind';
    interface EndsLower extends Template<[number, number]> { type: \`\${this[0]}\${this[1]}\` extends \`\${string}0\` ? true : false }
    type L = ${asType(upTo(length))};
    export type Result = List.${use.replaceAll('HALF', length / 2)};`;
  const { ok, output } = await checkSource(source, '7.1', { flags: ['--extendedDiagnostics'] });
  expect(ok, output).toBe(true);
  return figureIn(output, 'Instantiations');
}

test.each([
  'Take<L, HALF>',
  'Drop<L, HALF>',
  'Zip<L, L>',
  'Flatten<[L, [[1]]]>',
  'Concat<[L, [1]]>',
  'Partition<L, ConvertibleTo<1>>',
  'Count<L, ConvertibleTo<1>>',
  'All<L, ConvertibleTo<number>>',
  'At<L, -HALF>',
])('%s costs at most 12 times as much for 10 times the length', async (use) => {
  expect((await cost(use, 5000)) / (await cost(use, 500))).toBeLessThan(12);
});

test('Sort grows as n log n', async () => {
  // 10 × log(1000) / log(100) is 15; a quadratic sort would give 100.
  expect(
    (await cost('Sort<L, EndsLower>', 1000)) / (await cost('Sort<L, EndsLower>', 100)),
  ).toBeLessThan(18);
});

test.each([
  ['Find<L, ConvertibleTo<5>>', 'Find<L, ConvertibleTo<1999>>'],
  ['Any<L, ConvertibleTo<5>>', 'Any<L, ConvertibleTo<1999>>'],
  ['All<L, ConvertibleTo<0>>', 'All<L, ConvertibleTo<number>>'],
  ['Contains<L, 5>', 'Contains<L, 1999>'],
  ['IndexOf<L, 5>', 'IndexOf<L, 1999>'],
])('%s stops early', async (early, late) => {
  expect((await cost(early, 2000)) / (await cost(late, 2000))).toBeLessThan(0.2);
});
