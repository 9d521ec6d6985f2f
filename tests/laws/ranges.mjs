// The element of a range, against a real loop.
import fc from 'fast-check';
import { anyType, forms, lists, solidLeaf } from './grammar.mjs';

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
  const part = forms(
    ['$0[]', 'Iterable<$0>', 'Queue<$0>'],
    forms(['{ a: $0 }', '{ b: $0 }'], solidLeaf),
  );
  return fc.oneof(one, one, forms(['$0 | $1'], one, one), forms(['$0 & $1'], part, part));
}

const loop = (keyword, trait) => (range) => [
  `async (range: ${range}) => { ${keyword} (const element of range) { const same: Mutual<typeof element, M.${trait}<${range}>> = true; } };`,
];

export const rangeLaws = [
  {
    name: 'ValueType is what for…of gives',
    input: ranges(iterables),
    lines: loop('for', 'ValueType'),
  },
  {
    name: 'AsyncValueType is what for await gives',
    input: ranges([...iterables, ...asyncIterables]),
    lines: loop('for await', 'AsyncValueType'),
  },
];
