// The judge of the laws must itself be able to fail.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { belowThreeArrays } from './laws/grammar.mjs';
import { isSame, isTrue, shown, shrunk, tryLaw } from './laws/judge.mjs';

const run = { count: 10, seed: 1, version: '7.1' };
const small = {
  input: fc.nat(20),
  lines: (n) => [isTrue(`Fits<${n}, 0 | 1 | 2>`)],
  reaches: () => true,
};

test('a false law is found, and shrunk', async () => {
  const { counterexamples } = await tryLaw(small, run);
  expect(await shrunk(small, counterexamples[0], run)).toContain('Fits<3,');
});

test('a law fails if its inputs miss it, or are too often excused', async () => {
  const law = { ...small, reaches: ([fits]) => fits, atMost: { errors: [0.1, ([fits]) => !fits] } };
  expect((await tryLaw(law, run)).weaknesses).toEqual([
    expect.stringMatching(/^only .* reach the law/),
    expect.stringMatching(/^errors: .* over 10.0%/),
  ]);
});

test('a syntax error does not pass for a program that compiles', async () => {
  const law = { ...small, lines: () => ['type = ;'], holds: () => true };
  await expect(tryLaw(law, run)).rejects.toThrow('is at fault');
});

test('Same sees any, modifiers and deep places', async () => {
  const places = [
    '$0',
    belowThreeArrays,
    '{ [name: string]: unknown; a: $0 }',
    '{ [name: string]: $0 }',
    '[...unknown[], $0, unknown]',
    '[unknown, ($0)?]',
    'Map<0, Set<Promise<$0>>>',
    'Generator<0, $0>',
    'Map<$0, unknown>',
    'Page<$0>',
    'Bag<$0>',
    'Task<$0>',
    '(this: $0) => void',
    '(a: unknown, b: $0) => void',
    'new () => $0',
    'Json<[$0]>',
    'Tree<$0>[] & Tag',
    '{ a: $0 } | { a: Seat[] } | null',
  ];
  const changes = [
    'any',
    '{ a: any }',
    '{ readonly a: 1 }',
    '{ a?: 1 }',
    '{ a: 1; b?: 1 }',
    '{ a: 2 }',
  ];
  const lines = places.flatMap((place) => {
    const at = (type) => place.replace('$0', type);
    return [
      isSame(at('{ a: 1 }'), at('{ a: 1 }')),
      ...changes.flatMap((changed) => [
        isSame(`Same<${at('{ a: 1 }')}, ${at(changed)}>`, 'false'),
        isSame(`Same<${at(changed)}, ${at('{ a: 1 }')}>`, 'false'),
      ]),
    ];
  });
  const law = { input: fc.constant(0), lines: () => lines, reaches: () => true };
  const { counterexamples } = await tryLaw(law, { ...run, count: 1 });
  expect(counterexamples.flatMap((each) => shown(law, each).match(/^error.*/gm))).toEqual([]);
});
