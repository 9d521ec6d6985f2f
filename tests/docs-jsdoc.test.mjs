// The reference is generated from the JSDoc, so what a comment lacks, the manual lacks.
import ts from 'typescript';
import { expect, test } from 'vitest';
import { EXAMPLE_WIDTH } from '../scripts/example-imports.mjs';
import { asProgram, blocksOf, exported, manual } from './support/doc-examples.mjs';
import { causesOfErrors } from './support/error-causes.mjs';

// These have no counterpart in C++, so they need no paragraph that starts with "C++:".
const withoutCppName = [
  /^(Op|Deep|Members|Union)\.|^Json|^Assert|\wTemplate$|Async/,
  /^Is(Any|Never|Unknown|Tuple|Union|Equivalent|CompileError)$/,
  /^List\.(FlatMap|GroupBy|Join|Slice|SortBy|UniqueBy)$/,
  /^(Args|Case|CompileError|Compose|ConstructResult|DeepValueType|Default|Descend|Diff|Explain)$/,
  /^(HasCategory|Insertable|OpaqueRegistry|OutputValueType|RangeOf|RebindValue)$/,
  /^(TemplateOf|TemplateRegistry|TypeClass|mapSame)$/,
];

const textOf = (comment) => ts.getTextOfJSDocComment(comment) ?? '';
const commentOf = (declaration) => declaration.jsDoc?.at(-1);
const descriptionOf = (declaration) => textOf(commentOf(declaration)?.comment);
const tagsOf = (declaration, name) =>
  (commentOf(declaration)?.tags ?? []).filter(({ tagName }) => tagName.text === name);

const names = new Set(exported.map(({ name }) => name));
// The reference gives these two kinds a line, and every other name a whole entry.
const wrapsOurType = ({ name }) => name.startsWith('Op.') && names.has(name.slice('Op.'.length));
const isIndirect = ({ symbol }) =>
  descriptionOf(symbol.declarations[0]).startsWith('Not for direct use');
const entries = exported.filter((each) => !wrapsOurType(each) && !isIndirect(each));

const namesOf = (list) => list.map(({ name }) => name);

function undescribedParameters(declaration) {
  const described = [
    ...tagsOf(declaration, 'typeParam').map((tag) => /^(\w+) - \S/.exec(textOf(tag.comment))?.[1]),
    ...tagsOf(declaration, 'param')
      .filter((tag) => /^- \S/.test(textOf(tag.comment)))
      .map((tag) => tag.name.text),
  ];
  return [...(declaration.typeParameters ?? []), ...(declaration.parameters ?? [])]
    .map(({ name }) => name.text)
    .filter((name) => !described.includes(name));
}

test('each public name, and each overload, has a description', () => {
  expect(entries.length).toBeGreaterThan(200);
  const lacking = exported.filter(({ symbol }) => !symbol.declarations.every(descriptionOf));
  expect(namesOf(lacking)).toEqual([]);
});

test('each parameter has a @typeParam or a @param', () => {
  const lacking = entries.flatMap(({ name, symbol }) =>
    symbol.declarations.flatMap(undescribedParameters).map((each) => `${each} of ${name}`),
  );
  expect(lacking).toEqual([]);
});

test('each name has an @example that uses it', () => {
  const lacking = entries.filter(({ name, examples }) => !examples.join().includes(name));
  expect(namesOf(lacking)).toEqual([]);
});

test('each name has its C++ name, unless it is listed as having none', () => {
  const hasOne = ({ symbol }) =>
    symbol.declarations.some((each) => /\n\nC\+\+: \S/.test(descriptionOf(each)));
  const needsOne = ({ name }) => !withoutCppName.some((pattern) => pattern.test(name));
  expect(namesOf(entries.filter((each) => needsOne(each) && !hasOne(each)))).toEqual([]);
});

test('each message of the source is in a @throws', () => {
  const thrown = exported
    .flatMap(({ symbol }) => symbol.declarations.flatMap((each) => tagsOf(each, 'throws')))
    .map((tag) => tag.getText().replaceAll(/\s*\n\s*\*?\s*/g, ' '));
  const isMentioned = (cause) =>
    thrown.some((text) =>
      cause.split('…').every((part) => text.includes(part.replaceAll(/^\W+|\W+$/g, ''))),
    );
  expect([...new Set(causesOfErrors())].filter((cause) => !isMentioned(cause))).toEqual([]);
});

test(`no line of an example is over ${EXAMPLE_WIDTH} columns`, () => {
  const examples = [
    ...exported.flatMap(({ name, examples: own }) => own.map((each) => [name, asProgram(each)])),
    ...['README.md', ...manual].flatMap((page) => blocksOf(page).map(([, , code]) => [page, code])),
  ];
  const tooLong = examples.flatMap(([place, code]) =>
    code
      .split('\n')
      .filter((line) => line.length > EXAMPLE_WIDTH)
      .map((line) => `${place}: ${line}`),
  );
  expect(tooLong).toEqual([]);
});
