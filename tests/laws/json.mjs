// `Json`, with the real `JSON.stringify` as the judge. An input is the source of a value, which is
// both run and compiled.
import { runInThisContext } from 'node:vm';
import fc from 'fast-check';
import { isSame, isTrue } from './judge.mjs';

const setup = `
declare function tuple<List extends unknown[]>(...elements: List): List;
declare function list<A, B>(first: A, second: B): (A | B)[];
declare function either<A, B>(taken: A, other: B): A | B;
type Empty = { [Symbol.toStringTag]?: never };`;

const options = { lib: ['ES2022', 'DOM', 'DOM.Iterable'] };

const valueOf = (source) =>
  runInThisContext(`(tuple, list, either) => (${source})`)(
    (...elements) => elements,
    (...elements) => elements,
    (taken) => taken,
  );

const written = [
  '1 + 1',
  "'a'.trim()",
  'Boolean(1)',
  'null',
  'new Date(0)',
  "new URL('https://example.org/')",
  "new String('a')",
  'new Number(1)',
  'new Map([[1, 2]])',
  'new Set([new Date(0)])',
  '/a/',
  'Promise.resolve(1)',
  'new ArrayBuffer(1)',
  'new Headers()',
  'new Blob([])',
];

const skipped = ['undefined', '() => 1', 'Symbol()', '{ toJSON() {} }', 'Date'];

// In each form, `$0` and `$1` are other values. The type of each says exactly what is written.
const exactForms = [
  '{ a: $0, b: $1 }',
  // No tuple here reaches this index. One that did would fit the object's type, in a union of both.
  "{ 7: $0, 'two words': $1, [Symbol.species]: 1 }",
  '{ name: String(1), message: String(2), size: $0, run() {} }',
  'tuple($0, $1)',
  'Object.freeze(tuple($0))',
  'Object.freeze({ a: $0 })',
  'Object.assign(tuple($0), { total: $1 })',
  'Object.assign(new Map(), { own: $0 })',
  'Object.assign(new Blob([]), { own: $0 })',
  'new (class { #hidden = $0; shown = $1; read() { return this.#hidden; } })()',
  '{ unseen: $0, toJSON: () => ({ seen: $1, toJSON: () => 0 }) }',
  'new (class { #hidden = $0; toJSON() { return tuple(this.#hidden); } })()',
];

// The type of each of these allows more than one text.
const looseForms = [
  // The type of an array literal would drop an element's type that is a subtype of the other's.
  'list($0, $1)',
  'either($0, $1)',
  '{ a: either($0, undefined), b: either(undefined, $1) }',
  "Object.fromEntries([['k', $0]])",
  "Object.assign(new Error('no'), { code: $0 })",
  'tuple(new Uint8Array([1, 2]), $0)',
];

const filled = (forms, part) =>
  fc
    .tuple(fc.constantFrom(...forms), part, part)
    .map(([form, ...parts]) => form.replaceAll(/\$(\d)/g, (_, index) => `(${parts[index]})`));

/** Values of up to `depth` levels, each inside an object, so that there is always a text. */
function values(forms, leaves, depth) {
  let value = fc.constantFrom(...leaves);
  for (let level = 0; level < depth; level += 1) {
    value = fc.oneof(fc.constantFrom(...leaves), { arbitrary: filled(forms, value), weight: 3 });
  }
  return filled(forms, value).map((source) => `{ top: ${source} }`);
}

/** The type that says all about a parsed value but its texts and numbers. */
function typeOf(parsed) {
  if (parsed === null) return 'null';
  if (Array.isArray(parsed)) return `[${parsed.map(typeOf).join(', ')}]`;
  if (typeof parsed !== 'object') return typeof parsed;
  const members = Object.entries(parsed).map(
    ([key, value]) => `${key.includes(' ') ? `'${key}'` : key}: ${typeOf(value)}`,
  );
  return members.length > 0 ? `{ ${members.join('; ')} }` : 'Empty';
}

/** The text once for each of its values, with a symbol there, which only `any` would accept. */
function spoilt(text) {
  const ends = [...text.matchAll(/(?<=[:,[])(?:"[^"]*"(?!:)|\d+|true|false|null|\{\}|\[\])/g)];
  return ends.map(
    ({ 0: end, index }) => `${text.slice(0, index)}key${text.slice(index + end.length)}`,
  );
}

/** The keys that lead to the first `bigint` that `JSON.stringify` meets, if it meets one. */
function pathOfThrow(value) {
  const paths = new Map();
  let path;
  try {
    JSON.stringify(value, function record(key, part) {
      path = paths.has(this) ? [...paths.get(this), key] : [];
      paths.set(part, path);
      return part;
    });
  } catch (error) {
    if (/BigInt/.test(error.message)) return path;
    throw error;
  }
  return undefined;
}

const withValue = (source, line) => `{ const value = ${source}; ${line} }`;
const textOf = (source) => JSON.stringify(valueOf(source));

export const jsonLaws = [
  {
    name: 'Json has just the members that JSON.stringify writes',
    about: ['deep'],
    setup,
    options,
    input: values(exactForms, [...written, ...skipped], 3),
    lines: (source) => [
      withValue(source, isSame('M.Json<typeof value>', typeOf(JSON.parse(textOf(source))))),
    ],
    reaches: (_, source) => textOf(source) !== '{}',
  },
  {
    name: 'the text of a value fits Json of its type, and nothing in that is any',
    about: ['deep'],
    setup,
    options,
    input: values([...exactForms, ...looseForms, ...looseForms], [...written, ...skipped], 1),
    lines: (source) =>
      [textOf(source), ...spoilt(textOf(source)).slice(0, 4)].map((text) =>
        withValue(source, `const text: M.Json<typeof value> = ${text};`),
      ),
    holds: ([real, ...others]) => real && !others.includes(true),
    reaches: (compiled) => compiled.length > 1,
  },
  {
    name: 'Json has an error where JSON.stringify throws',
    about: ['deep'],
    setup,
    options,
    input: values(exactForms, ['1n', '2n', 'new Date(0)', 'undefined'], 3).filter((source) =>
      pathOfThrow(valueOf(source)),
    ),
    lines: (source) => {
      const steps = pathOfThrow(valueOf(source)).map((key) => `['${key}']`);
      return [withValue(source, isTrue(`Failed<M.Json<typeof value>${steps.join('')}>`))];
    },
    reaches: (_, source) => pathOfThrow(valueOf(source)).length > 1,
  },
];
