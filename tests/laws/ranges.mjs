// The element of a range, against a real loop.
import fc from 'fast-check';
import { anyType, forms, lists, solidLeaf } from './grammar.mjs';
import { alsoBehindAlias, isSame } from './judge.mjs';

const iterables = [
  ...lists,
  'Set<$0>',
  'ReadonlyMap<$0, $1>',
  'Bag<$0>',
  'Index<$0>',
  'Queue<$0>',
  'Iterable<$0>',
  'Generator<$0, $1, unknown>',
  'Set<$0> & Tag',
  'string',
  '`id-${string}`',
  'string & Tag',
  'Side',
  'Uppercase<string>',
  'Uint8Array',
  'RegExpMatchArray',
  'TemplateStringsArray',
];
const asyncIterables = ['AsyncIterable<$0>', 'AsyncGenerator<$0, $1, unknown>', 'Promise<$0>[]'];

function ranges(templates) {
  const one = forms(templates, anyType(1), anyType(1));
  // An element that is `any`, or that has a `then`, is lost in an intersection by the compiler too.
  // `1` is assignable to `Level`, so it stands for both, although their intersection is another type.
  const member = solidLeaf.filter((leaf) => leaf !== 'Level');
  const part = forms(
    ['$0[]', 'Iterable<$0>', 'Queue<$0>'],
    forms(['{ a: $0 }', '{ b: $0 }'], member),
  );
  return fc.oneof(one, one, forms(['$0 | $1'], one, one), forms(['$0 & $1'], part, part));
}

const looping = (keyword, trait) => ({
  about: ['iterators'],
  lines(range) {
    const inLoop = (code) =>
      `async (range: ${range}) => { ${keyword} (const element of range) ${code} };`;
    return [
      inLoop('{}'),
      ...alsoBehindAlias(`M.${trait}<§>`, { type: range, constraint: 'unknown' }, (ours) =>
        inLoop(isSame('typeof element', ours)),
      ),
    ];
  },
  reaches: ([loops]) => loops,
});

export const rangeLaws = [
  {
    name: 'ValueType is what for…of gives',
    input: ranges(iterables),
    ...looping('for', 'ValueType'),
  },
  {
    name: 'AsyncValueType is what for await gives',
    input: ranges([...iterables, ...asyncIterables]),
    ...looping('for await', 'AsyncValueType'),
  },
];
