// A fixed list of awkward elements, against JavaScript.
import fc from 'fast-check';
import { isOutOfRange, onAnyList, onFixedLists, spelt, tuple } from './counterparts.mjs';
import { belowThreeArrays } from './grammar.mjs';
import { alsoBehindAlias, isSame, isTrue } from './judge.mjs';

// No two of these are the same type.
export const awkward = fc.constantFrom(
  '1',
  '2',
  "'a'",
  "'b'",
  'string',
  'Side',
  'any',
  'never',
  'unknown',
  'boolean',
  "1 | 'a'",
  'null',
  '1[]',
  '{ a: 1 }',
  '{ readonly a: 1 }',
  '{ a: any }',
  belowThreeArrays.replace('$0', '1'),
);

const index = fc.integer({ min: -3, max: 3 });

const application = fc
  .tuple(fc.array(awkward, { maxLength: 12, size: 'max' }), index, index, fc.nat(), fc.boolean())
  .map(([list, i, j, choice, isReadonly]) => {
    const all = Object.entries({ ...onAnyList(i, j), ...onFixedLists });
    const [use, counterpart] = all[choice % all.length];
    const outside = isOutOfRange(use, i, { head: list.length, tail: list.length });
    const result = outside ? undefined : counterpart(list);
    const modifier = isReadonly ? 'readonly ' : '';
    return {
      use,
      list,
      type: `${modifier}${tuple(list)}`,
      // Only `Transform` keeps `readonly`.
      expected:
        result === undefined ? undefined : (
          `${use.startsWith('Transform') ? modifier : ''}${spelt(result)}`
        ),
    };
  });

export const fixedListLaws = [
  {
    name: 'a fixed list gives what JavaScript does, behind an alias too',
    about: ['list'],
    input: application.filter(({ list }) => list.length > 0),
    lines: ({ use, type, expected }) =>
      alsoBehindAlias(`M.List.${use}`, { type, constraint: 'readonly unknown[]' }, (ours) =>
        expected ? isSame(ours, expected) : isTrue(`Failed<${ours}>`),
      ),
    reaches: (_, { expected }) => expected !== undefined,
  },
];
