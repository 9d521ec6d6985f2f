// Lists, against spreading and indexing.
import fc from 'fast-check';
import { anyType, arrays, fixedTuples, forms, openTuples } from './grammar.mjs';
import { isSame, isTrue } from './judge.mjs';

const listOf = (templates) => forms(templates, anyType(1), anyType(1));

const gives = (actual, expected) => isSame(`M.List.${actual}`, expected);

// The compiler spreads a branded tuple as an array, so its side of a law has `Plain` for `Given`.
const input = fc.record({
  plain: listOf([...fixedTuples, ...openTuples, ...arrays]),
  brand: fc.constantFrom('', ' & Tag'),
  fixed: listOf(fixedTuples),
  index: fc.nat(2),
});

function lines({ plain, brand, fixed, index }) {
  const named = (code) => `{ type Plain = ${plain}; type Given = Plain${brand}; ${code} }`;
  return {
    spreads: named('(list: Given) => [...list];'),
    agrees: named(
      [
        `type Fixed = ${fixed};`,
        gives('Concat<[Fixed, Given]>', '[...Fixed, ...Plain]'),
        gives('Concat<[Given, Fixed]>', '[...Plain, ...Fixed]'),
        gives('Size<Given>', "Plain['length']"),
        gives('Transform<Given, M.SetTemplate>', 'Sets<Plain>'),
        gives('Last<[...Plain, Fixed]>', 'Fixed'),
      ].join(' '),
    ),
    exists: named(`(list: Plain) => list[${index}];`),
    // In a rest, `At` leaves out what cannot be there. The law on open lists holds it to that.
    element: named(
      plain.includes('...') ?
        isTrue(`Fits<M.List.At<Given, ${index}>, Plain[${index}] | undefined>`)
      : gives(`At<Given, ${index}> | undefined`, `Plain[${index}] | undefined`),
    ),
    failed: named(isTrue(`Failed<M.List.At<Given, ${index}>>`)),
  };
}

export const listLaws = [
  {
    name: 'List agrees with spreading and indexing',
    about: ['list'],
    setup:
      'type Sets<L> = { [Index in keyof L]: Set<number extends Index ? L[Index] : Required<L>[Index] | (void extends L[Index] ? void : never)> };',
    input,
    lines,
    holds: ({ agrees, exists, element, failed }) => agrees && (exists ? element : failed),
    reaches: ({ spreads }) => spreads,
    atMost: { 'an index past the end': [0.4, ({ exists }) => !exists] },
  },
];
