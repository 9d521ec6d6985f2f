// Constness, against real writes.
import fc from 'fast-check';
import { anyType, forms } from './grammar.mjs';
import { isSame, isTrue } from './judge.mjs';

const set = (...places) => places.map((place) => `value${place} = null!`);

// A function is left out: no type can change its properties and keep every signature.
const writesByForm = {
  '{ a: $0; b?: $0 }': set('.a', '.b'),
  '{ readonly a: $0; b?: $0 }': set('.a', '.b'),
  '{ readonly a?: $0; readonly [key]: $0 }': set('.a', '[key]'),
  '{ readonly [name: string]: unknown; a: $0 }': set('.a', '.other'),
  '{ [name: string]: unknown; readonly a: $0 }': set('.a', '.other'),
  '{ readonly a: $0 } & { readonly b: $0 }': set('.a', '.b'),
  'Vault<$0>': set('.a', '.b'),
  '$0[]': set('[0]'),
  'readonly $0[]': [...set('[0]'), 'value.pop()'],
  'readonly [$0, $0?]': set('[0]', '[1]'),
  '[...$0[], $0] & Tag': ['value.pop()', ...set('.tag')],
  'readonly [$0, 1] & Tag': set('[0]', '.tag'),
  'readonly $0[] & Readonly<Tag>': ['value.pop()', ...set('.tag')],
  'Page<$0>': ['value.pop()', ...set('.total')],
  'Set<$0>': ['value.clear()'],
  'ReadonlyMap<$0, 1>': ['value.clear()'],
  'ReadonlySet<$0> & Tag': ['value.clear()', ...set('.tag')],
  'Bag<$0>': ['value.clear()', ...set('.owner')],
  'Index<$0>': ['value.clear()', ...set('.name')],
};

// What is written to can be read, and a collection can be looped over.
const readsFor = (writes) =>
  writes.map((write) => (write.endsWith('()') ? '[...value]' : write.replace(' = null!', '')));

const readsTheSame = (type, changed, reads) =>
  `(value: ${type}, other: ${changed}) => { const before = [${reads}] as const; const after = ((value) => [${reads}] as const)(other); ${isSame('typeof after', 'typeof before')} };`;

// Before TypeScript 7, no intersection makes a field writable, and nothing else keeps an instance one.
const canUnlockAClass = `(value: Vault<1> & Record<'b', number>) => { value.b = 1; };`;
const hasPrivateMembers = (type) => /^(Vault|Index)</.test(type);

export const writeLaws = [
  {
    name: 'IsReadonly, AddReadonly and RemoveReadonly agree with writes and reads',
    about: ['core'],
    input: fc
      .constantFrom(...Object.keys(writesByForm))
      .chain((form) =>
        forms([form], anyType(1)).map((type) => ({ type, writes: writesByForm[form] })),
      ),
    lines: ({ type, writes }) => [
      `(value: ${type}) => [${readsFor(writes)}];`,
      canUnlockAClass,
      isTrue(`M.IsReadonly<${type}>`),
      isTrue(`Identical<M.IsReadonly<${type}>, false>`),
      readsTheSame(type, `M.AddReadonly<${type}>`, readsFor(writes)),
      readsTheSame(type, `M.RemoveReadonly<${type}>`, readsFor(writes)),
      isTrue(`Fits<${type}, M.AddReadonly<${type}>>`),
      isTrue(`Fits<M.RemoveReadonly<${type}>, ${type}>`),
      ...[type, `M.AddReadonly<${type}>`, `M.RemoveReadonly<${type}>`].flatMap((written) =>
        writes.map((write) => `(value: ${written}) => { ${write}; };`),
      ),
    ],
    reaches: ([readable]) => readable,
    holds([, canUnlock, isReadonly, isWritable, ...others], { type, writes: { length } }) {
      const [claims, compiled] = [others.slice(0, 4), others.slice(4)];
      const [asItIs, added, removed] = [0, 1, 2].map((n) =>
        compiled.slice(n * length, (n + 1) * length),
      );
      const staysLocked = !canUnlock && hasPrivateMembers(type);
      return (
        isReadonly === !asItIs.includes(true) &&
        isWritable !== isReadonly &&
        !added.includes(true) &&
        removed.every((isWritten, index) => isWritten === (!staysLocked || asItIs[index])) &&
        claims.every(Boolean)
      );
    },
  },
];
