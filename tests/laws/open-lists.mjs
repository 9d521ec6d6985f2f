// A list with optional or rest elements, against JavaScript on the fixed lists that it stands for.
import fc from 'fast-check';
import { isTrue } from './judge.mjs';

const elements = (maxLength) =>
  fc.array(fc.constantFrom('1', '2', '3', "'a'", "'b'"), { maxLength });
const tuple = (items) => `[${items.join(', ')}]`;

const shape = fc
  .record({ head: elements(2), optional: elements(2), rest: elements(1), tail: elements(2) })
  .map((parts) =>
    parts.rest.length === 0 || parts.optional.length > 0 ? { ...parts, tail: [] } : parts,
  );

const written = ({ head, optional, rest, tail }) =>
  tuple([
    ...head,
    ...optional.map((item) => `${item}?`),
    ...rest.map((item) => `...${item}[]`),
    ...tail,
  ]);

const instances = ({ head, optional, rest, tail }) => [
  ...optional.map((_, count) => [...head, ...optional.slice(0, count)]),
  ...[0, 1, 2, 5].map((count) => [
    ...head,
    ...optional,
    ...Array(count).fill(rest).flat(),
    ...tail,
  ]),
];

const isText = (item) => item.startsWith("'");
const text = 'M.ConvertibleTo<string>';
const index = fc.integer({ min: -3, max: 3 });

const counterparts = (i, j) => ({
  [`Take<§, ${Math.abs(i)}>`]: (list) => tuple(list.slice(0, Math.abs(i))),
  [`Drop<§, ${Math.abs(i)}>`]: (list) => tuple(list.slice(Math.abs(i))),
  [`Slice<§, ${i}, ${j}>`]: (list) => tuple(list.slice(i, j)),
  [`InsertAt<§, ${i}, 0>`]: (list) => tuple(list.toSpliced(i, 0, '0')),
  [`RemoveAt<§, ${i}>`]: (list) => tuple(list.toSpliced(i, 1)),
  [`At<§, ${i}>`]: (list) => `${list.at(i)}`,
  'Reverse<§>': (list) => tuple(list.toReversed()),
  [`Filter<§, ${text}>`]: (list) => tuple(list.filter(isText)),
  [`Count<§, ${text}>`]: (list) => `${list.filter(isText).length}`,
  [`All<§, ${text}>`]: (list) => `${list.every(isText)}`,
  [`Any<§, ${text}>`]: (list) => `${list.some(isText)}`,
  'Contains<§, 1>': (list) => `${list.includes('1')}`,
  'Difference<§, [1, 2]>': (list) => tuple(list.filter((item) => !['1', '2'].includes(item))),
});

export const openListLaws = [
  {
    name: 'an open list gives a type that admits the result for each of its instances',
    input: fc.tuple(shape, index, index, fc.nat(12)),
    lines([parts, i, j, choice]) {
      const [use, counterpart] = Object.entries(counterparts(i, j))[choice];
      const ours = `M.List.${use.replace('§', written(parts))}`;
      return [
        isTrue(`Fits<${instances(parts).map(counterpart).join(' | ')}, ${ours}>`),
        isTrue(`Failed<${ours}>`),
        isTrue(`Fits<unknown[], ${ours}>`),
      ];
    },
    // Only an index can be out of range.
    holds: ([admits, failed, vague], [, , , choice]) =>
      !vague && (admits || (failed && [3, 4, 5].includes(choice))),
  },
];
