// The Markdown for one public name.
import { Comment } from 'typedoc';
import { withImports } from '../../scripts/example-imports.mjs';
import { wrappedBy } from './names.mjs';
import { signatures } from './signatures.mjs';

/** @typedef {import('./names.mjs').PublicName} PublicName */

/**
 * @typedef {object} Writer
 * @property {PublicName[]} names Every public name.
 * @property {(parts: readonly import('typedoc').CommentDisplayPart[] | undefined) => string} text
 * Gives the Markdown of a comment, with its links resolved.
 */

// Hovers are slow to build, and each example already shows its result.
/** @type {(source: string) => string} */
const code = (source) => `\`\`\`ts no-twoslash\n${source}\n\`\`\``;

/** @type {(text: string) => string} */
const onOneLine = (text) => text.replaceAll(/\s*\n\s*/g, ' ');

/** @type {(label: string, items: string[]) => string[]} */
const listed = (label, items) =>
  items.length > 0 ? [`**${label}**`, items.map((item) => `- ${onOneLine(item)}`).join('\n')] : [];

/** @type {(name: PublicName) => (import('typedoc').SignatureReflection | import('typedoc').DeclarationReflection)[]} */
const overloadsOf = ({ declaration }) => declaration.signatures ?? [declaration];

/** @type {(comment: Comment | undefined, writer: Writer) => string[]} */
export const paragraphsOf = (comment, { text }) =>
  text(comment?.summary)
    .split(/\n\n+/)
    .filter(Boolean)
    // Lists and tables keep their lines.
    .map((paragraph) => (/^(- |\||\d\. )/m.test(paragraph) ? paragraph : onOneLine(paragraph)));

/** @type {(name: PublicName, writer: Writer) => string} What the name is for, in one sentence. */
export function summaryOf(name, writer) {
  const overloads = overloadsOf(name).map(({ comment }) => paragraphsOf(comment, writer));
  // The overload that has the C++ name describes the whole function.
  const [first = ''] = overloads.find((each) => each.some(isCppName)) ?? overloads[0] ?? [];
  return first.split(/(?<=\.) (?=[A-Z`[])/)[0] ?? '';
}

/** @type {(paragraph: string) => boolean} */
const isCppName = (paragraph) => paragraph.startsWith('C++: ');

/** @type {(overload: ReturnType<typeof overloadsOf>[number], writer: Writer) => string[]} */
function parametersOf(overload, { text }) {
  const values = overload.isSignature() ? (overload.parameters ?? []) : [];
  return [
    ...(overload.typeParameters ?? []).map((each) => ({ each, optional: !!each.default })),
    ...values.map((each) => ({ each, optional: each.flags.isOptional })),
  ].map(
    ({ each, optional }) =>
      `\`${each.name}\`${optional && !overload.isSignature() ? ' (optional)' : ''}: ${text(each.comment?.summary)}`,
  );
}

/** @type {(comment: Comment | undefined, writer: Writer) => string[]} */
const errorsOf = (comment, { text }) =>
  (comment?.getTags('@throws') ?? []).map(({ typeAnnotation, content }) =>
    typeAnnotation ?
      `\`${typeAnnotation.replaceAll(/[{}]/g, '')}\`: ${text(content)}`
    : text(content),
  );

/** @type {(comment: Comment | undefined, writer: Writer) => string[]} */
export const examplesOf = (comment, { names }) =>
  (comment?.getTags('@example') ?? []).map(({ content }) => {
    const example = Comment.combineDisplayParts(content).replaceAll(/^```ts\n|\n```$/g, '');
    return code(withImports(example, names));
  });

/** @type {(form: PublicName) => string} As in `Op.List.Take<N>`. */
export function usageOf({ name, declaration }) {
  const parameters = declaration.typeParameters?.map((each) => each.name).join(', ');
  return parameters ? `${name}<${parameters}>` : name;
}

/** @type {(name: PublicName, writer: Writer) => string[]} */
function opFormOf(name, writer) {
  const form = writer.names.find((each) => wrappedBy(each, [name]));
  if (!form) return [];
  const subject = name.declaration.typeParameters?.[0]?.name;
  // The first paragraph of a form's own comment only names the type that it wraps.
  const remarks = paragraphsOf(form.declaration.comment, writer).slice(1);
  const line = `**As a [template](op.md):** \`${usageOf(form)}\`, which is applied to \`${subject}\`.`;
  return [[line, ...remarks].join(' ')];
}

/** @type {(name: PublicName) => string[]} */
function entriesOf({ name, declaration }) {
  const keys = declaration.children?.map((each) => `\`${each.name}\``) ?? [];
  return name.endsWith('Registry') && keys.length > 0 ?
      [`**Built-in entries:** ${keys.join(', ')}.`]
    : [];
}

/** @type {(name: PublicName, level: number, writer: Writer) => string[]} Blocks of Markdown. */
export function entryFor(name, level, writer) {
  const overloads = overloadsOf(name).map((overload, index) => ({
    overload,
    signature: signatures.get(name.declaration)?.[index] ?? '',
    paragraphs: paragraphsOf(overload.comment, writer),
  }));
  // The compiler wants the special cases of a function first, and a reader the general one.
  const sections = overloads
    .toSorted((a, b) => Number(b.paragraphs.some(isCppName)) - Number(a.paragraphs.some(isCppName)))
    .flatMap(({ overload, signature, paragraphs }, index) => [
      ...(index > 0 ? [`**Overload ${index + 1} of ${overloads.length}**`] : []),
      ...paragraphs.filter((each) => !isCppName(each)),
      code(signature),
      ...listed('Parameters', parametersOf(overload, writer)),
      ...examplesOf(overload.comment, writer).flatMap((example) => ['**Example**', example]),
      ...listed('[Errors](../errors.md)', errorsOf(overload.comment, writer)),
      ...paragraphs.filter(isCppName).map((each) => each.replace('C++:', '**C++:**')),
    ]);
  return [
    `${'#'.repeat(level)} \`${name.name}\``,
    ...sections,
    ...entriesOf(name),
    ...opFormOf(name, writer),
  ];
}
