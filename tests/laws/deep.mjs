// The `Deep` types, judged by real writes and by the expected type, which the generator writes out.
import fc from 'fast-check';
import { alsoBehindAlias, isSame } from './judge.mjs';

const setup = `
declare const anything: never;
declare class Amount { private cents: number; quoted?: Date; toJSON(): string }
declare class Account { private hash: string; readonly opened?: Date }
interface Node<T> { value?: T; readonly next: Node<T>[] }
interface ReadonlyNode<T> { readonly value?: T; readonly next: readonly ReadonlyNode<T>[] }
interface WritableNode<T> { value?: T; next: WritableNode<T>[] }
interface PartialNode<T> { value?: T; readonly next?: PartialNode<T>[] }
interface RequiredNode<T> { value: T; readonly next: RequiredNode<T>[] }`;

// A model is a tree. `text` prints it as it is, or as the change that is named should leave it.
const leaf = (source, changed = {}) => ({
  text: (change) => changed[change] ?? source,
  writes: () => [],
});

const hits = [
  leaf('Date', { Replace: "'hit'" }),
  leaf('bigint', { Replace: "'hit'" }),
  leaf('(Date & Tag)', { Replace: "'hit'" }),
  leaf('Account', {
    Replace: "{ readonly opened?: 'hit' }",
    Partial: '{ readonly opened?: Date }',
  }),
];

const wholes = [
  'number',
  '(string & Tag)',
  'Level',
  'unknown',
  'any',
  'Amount',
  'RegExp',
  '((at: Date[]) => { at?: Date })',
].map((source) => leaf(source));

const isLocked = (change, locked) => change === 'Readonly' || (locked && change !== 'Writable');
const prefix = (change, locked) => (isLocked(change, locked) ? 'readonly ' : '');
const capital = (change, locked) => (isLocked(change, locked) ? 'Readonly' : '');
const mark = (change, optional) =>
  change === 'Partial' || (optional && change !== 'Required') ? '?' : '';

// `writes` gives a statement for each place below `path` that can be written to.
const forms = [
  (a, b, locked, optional) => ({
    text: (change) =>
      `{ ${prefix(change, locked)}a${mark(change, optional)}: ${a.text(change)}; ${prefix(change, false)}b${mark(change, false)}: ${b.text(change)} }`,
    writes: (path) => [
      `${path}.a = anything`,
      `${path}.b = anything`,
      ...a.writes(`${path}.a!`),
      ...b.writes(`${path}.b`),
    ],
  }),
  (a, _, locked) => ({
    text: (change) => `(${prefix(change, locked)}${a.text(change)}[])`,
    writes: (path) => [`${path}.push(anything)`, ...a.writes(`${path}[0]`)],
  }),
  (a, b, locked, optional) => ({
    text: (change) =>
      `(${prefix(change, locked)}[${a.text(change)}, ${b.text(change)}${optional && change !== 'Required' ? '?' : ''}])`,
    writes: (path) => [
      `${path}[0] = anything`,
      ...a.writes(`${path}[0]`),
      ...b.writes(`${path}[1]!`),
    ],
  }),
  (a, b, locked) => ({
    text: (change) =>
      `${capital(change, locked)}Map<${a.text(/Partial|Required/.test(change) ? undefined : change)}, ${b.text(change)}>`,
    writes: (path) => [
      `${path}.clear()`,
      ...a.writes(`[...${path}.keys()][0]`),
      ...b.writes(`${path}.get(anything)!`),
    ],
  }),
  (a, _, locked) => ({
    text: (change) => `${capital(change, locked)}Set<${a.text(change)}>`,
    writes: (path) => [`${path}.add(anything)`, ...a.writes(`[...${path}][0]`)],
  }),
  (a) => ({
    text: (change) => `Promise<${a.text(change)}>`,
    // `await` would also open a promise inside this one.
    writes: (path) => a.writes(`settled(${path})`),
  }),
  (a) => ({
    text: (change) => `(${a.text(change)} | null)`,
    writes: (path) => a.writes(`${path}!`),
  }),
  (a) => ({
    text: (change) => `${change && change !== 'Replace' ? change : ''}Node<${a.text(change)}>`,
    writes: (path) => [
      `${path}.next[0].next[0].next[0].next.pop()`,
      ...a.writes(`${path}.next[0].value!`),
    ],
  }),
];

const built = (part) =>
  fc
    .tuple(fc.constantFrom(...forms), part, part, fc.boolean(), fc.boolean())
    .map(([form, ...choices]) => form(...choices));

const leaves = fc.oneof(fc.constantFrom(...wholes), {
  arbitrary: fc.constantFrom(...hits),
  weight: 3,
});
const nested = (depth) =>
  depth === 0 ? leaves : fc.oneof(leaves, { arbitrary: built(nested(depth - 1)), weight: 5 });
// A change at the top alone would not tell a type from its shallow form.
const isDeep = (model) => model.writes('model').length > 1;
const models = built(built(nested(2))).filter(isDeep);

const changeLaw = (change, use) => ({
  name: `Deep.${change} gives the type that is written out`,
  about: ['deep'],
  setup,
  input: models.filter((model) => model.text(change) !== model.text()),
  lines: (model) =>
    alsoBehindAlias(use, { type: model.text(), constraint: 'unknown' }, (actual) =>
      isSame(actual, model.text(change)),
    ),
  reaches: (_, model) => isDeep(model) && model.text(change) !== model.text(),
});

export const deepLaws = [
  ...['Readonly', 'Writable', 'Partial', 'Required'].map((change) =>
    changeLaw(change, `M.Deep.${change}<§>`),
  ),
  changeLaw('Replace', "M.Deep.Replace<§, Date | bigint, 'hit'>"),
  {
    name: 'no place of a Deep.Readonly can be written to, and each can after Deep.Writable',
    about: ['deep'],
    setup: `${setup}\ndeclare function settled<T>(promise: Promise<T>): T;`,
    input: models,
    lines: (model) =>
      model
        .writes('model')
        .flatMap((write) => [
          `(model: M.Deep.Readonly<${model.text()}>) => { ${write}; };`,
          `(model: M.Deep.Writable<M.Deep.Readonly<${model.text()}>>) => { ${write}; };`,
        ]),
    holds: (compiled) => compiled.every((ok, line) => ok === (line % 2 === 1)),
    reaches: (compiled) => compiled.length > 2,
  },
];
