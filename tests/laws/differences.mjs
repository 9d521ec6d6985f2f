// `Diff` and `AssertSame`, against a change whose place is known.
import fc from 'fast-check';
import { belowThreeArrays, fill, nested, rebuildable, solidLeaf } from './grammar.mjs';
import { isSame } from './judge.mjs';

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
  [belowThreeArrays.replace('$0', '§'), '.years[number].months[number].days[number].total'],
];

// These hold no `any`, which `Generator`, `Iterable` and `Promise` have in some versions of the `lib`.
const bystander = nested(
  rebuildable.filter((form) => !/Iterable|Generator/.test(form)),
  solidLeaf,
  1,
);

export const place = fc
  .array(fc.tuple(fc.constantFrom(...steps), bystander), { maxLength: 3 })
  .map((way) => ({
    at: (type) =>
      fill(
        way.reduce(
          (outer, [[form], other]) => fill(outer, `(${form.replace('$', () => `(${other})`)})`),
          '§',
        ),
        `(${type})`,
      ),
    path: (last = '') => `${way.map(([[, step]]) => step).join('')}${last}`.replace(/^\./, ''),
  }));

// Two types, the last step to where they differ, and the kind of difference.
const change = fc.oneof(
  solidLeaf.map((leaf) => [leaf, '7n', '', 'type']),
  fc.constantFrom(
    ['{ z: 1 }', '{ z: any }', '.z', 'type'],
    ['{ z: 1 | 2 }', '{ z: 1 }', '.z', 'type'],
    ['{ z: never }', '{ z: 1 }', '.z', 'type'],
    ['{ z: 1 }', '{ readonly z: 1 }', '.z', 'readonly'],
    ['{ z?: 1 }', '{ z: 1 }', '.z', 'optional'],
    ['{ y: 1; z: 1 }', '{ y: 1 }', '.z', 'extra'],
    ['[1]', '[1, 2]', '[1]', 'missing'],
    ['1[]', 'readonly 1[]', '', 'readonly'],
    ['(this: Date) => 1', '() => 1', '(this)', 'extra'],
  ),
);

export const statement = (assertion) => `{ type Test = M.${assertion}; }`;

export const differenceLaws = [
  {
    name: 'Diff and AssertSame find a change, and nothing in a copy',
    about: ['assertions'],
    input: fc.tuple(place, change, fc.boolean()),
    lines([{ at, path }, [before, after, last, kind], isCopy]) {
      const [actual, expected] = [at(before), at(isCopy ? before : after)];
      const found = isCopy ? '[never, never]' : `['${path(last)}', '${kind}']`;
      // The last three lines are one block, so that the search is made once.
      return {
        unchanged: isSame(at(before), at(after)),
        names: `{ type Actual = ${actual}; type Expected = ${expected}; type Found = M.Diff<Actual, Expected>;`,
        located: isSame("[Found['path'], Found['kind']]", found),
        passes: `${statement('AssertSame<Actual, Expected>')} }`,
      };
    },
    holds: ({ names, located, passes }, [, , isCopy]) => names && located && passes === isCopy,
    reaches: ({ unchanged }) => !unchanged,
  },
];
