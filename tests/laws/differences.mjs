// `Diff`, against `IsSame` and against a change whose place is known.
import fc from 'fast-check';
import { anyType, fill, solidLeaf } from './grammar.mjs';
import { isTrue } from './judge.mjs';

// In each form `§` leads on, and `$` is the same on both sides.
const steps = [
  ['{ a: §; b: $ }', '.a'],
  ['{ readonly b?: §; a(): $ }', '.b'],
  ['{ [name: string]: § }', '[string]'],
  ['readonly (§)[]', '[number]'],
  ['[$, §]', '[1]'],
  ['[$, ...(§)[]]', '[number]'],
  ['(a: $, b?: §) => void', '(1)'],
  ['new (a: $) => §', '(return)'],
  ['Map<$, §>', '<1>'],
  ['Promise<§> | null', '<0>'],
  ['Vault<§>', '.a'],
  ['Bag<§>', '<0>'],
];

const place = fc
  .array(fc.tuple(fc.constantFrom(...steps), anyType(1)), { maxLength: 3 })
  .map((way) => ({
    type: way.reduce(
      (outer, [[form], other]) => fill(outer, `(${form.replace('$', () => `(${other})`)})`),
      '§',
    ),
    path: way
      .map(([[, step]]) => step)
      .join('')
      .replace(/^\./, ''),
  }));

export const differenceLaws = [
  {
    name: 'Diff is never exactly when IsSame holds',
    input: fc.oneof(
      fc.tuple(anyType(), anyType()),
      anyType().map((type) => [type, type]),
      fc
        .tuple(place, anyType(1), anyType(1))
        .map(([{ type }, a, b]) => [fill(type, `(${a})`), fill(type, `(${b})`)]),
    ),
    lines: ([a, b]) => [isTrue(`Identical<Fits<M.Diff<${a}, ${b}>, never>, M.IsSame<${a}, ${b}>>`)],
  },
  {
    name: 'Diff names the place that was changed',
    input: fc.tuple(place, solidLeaf),
    lines: ([{ type, path }, leaf]) => [
      isTrue(
        `Identical<M.Diff<${fill(type, `(${leaf})`)}, ${fill(type, '7n')}>['path'], '${path}'>`,
      ),
    ],
  },
];
