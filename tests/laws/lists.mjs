// Lists, against spreading and indexing.
import fc from 'fast-check';
import { anyType, arrays, fixedTuples, forms, openTuples } from './grammar.mjs';
import { isSame, isTrue } from './judge.mjs';

const listOf = (templates) => forms(templates, anyType(1), anyType(1));
const list = listOf([...fixedTuples, ...openTuples, ...arrays]);
// The compiler spreads a branded tuple as an array, so its side of a law has no brand.
const dressed = fc
  .tuple(list, fc.boolean())
  .map(([plain, branded]) => ({ plain, given: branded ? `(${plain}) & Tag` : plain }));

const gives = (actual, expected) => isSame(`M.List.${actual}`, expected);

export const listLaws = [
  {
    name: 'List agrees with spreading and indexing',
    about: ['list'],
    setup:
      'type Sets<L> = { [Index in keyof L]: Set<number extends Index ? L[Index] : Required<L>[Index] | (void extends L[Index] ? void : never)> };',
    input: fc.tuple(dressed, listOf(fixedTuples), fc.nat(3)),
    lines: ([{ plain, given }, fixed, index]) => [
      `(list: ${given}) => [...list];`,
      gives(`Concat<[${fixed}, ${given}]>`, `[...(${fixed}), ...(${plain})]`),
      gives(`Concat<[${given}, ${fixed}]>`, `[...(${plain}), ...(${fixed})]`),
      gives(`Size<${given}>`, `(${plain})['length']`),
      gives(`Transform<${given}, M.SetTemplate>`, `Sets<${plain}>`),
      gives(`Last<[...(${plain}), ${fixed}]>`, fixed),
      // Past the fixed part, `At` adds `undefined` and leaves out what cannot be there.
      `(list: ${plain}) => list[${index}];`,
      plain.includes('...') ?
        isTrue(`Fits<M.List.At<${given}, ${index}>, (${plain})[${index}] | undefined>`)
      : gives(`At<${given}, ${index}> | undefined`, `(${plain})[${index}] | undefined`),
      isTrue(`Failed<M.List.At<${given}, ${index}>>`),
    ],
    reaches: ([spreads]) => spreads,
    atMost: { 'an index past the end': [0.5, (compiled) => compiled.at(-1)] },
    holds(compiled) {
      const [exists, fits, failed] = compiled.slice(-3);
      return compiled.slice(0, -3).every(Boolean) && (exists ? fits : failed);
    },
  },
];
