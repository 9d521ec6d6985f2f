// The Markdown for each page of the reference.
import { anchorOf } from '../../scripts/anchors.mjs';
import { entryFor, summaryOf, usageOf } from './entry.mjs';
import { wrappedBy } from './names.mjs';
import { titles } from './titles.mjs';

/** @typedef {import('./names.mjs').PublicName} PublicName */
/** @typedef {import('./entry.mjs').Writer} Writer */

const notice = '<!-- `npm run reference` writes this page from the JSDoc in src/. Edit that. -->';

/** @type {(name: PublicName, names: PublicName[]) => string} */
export function addressOf(name, names) {
  const headed = wrappedBy(name, names) ?? name;
  return `${headed.page}.md#${anchorOf(headed.name)}`;
}

/** @type {(name: PublicName, writer: Writer) => boolean} */
const isIndirect = (name, writer) => summaryOf(name, writer).startsWith('Not for direct use');

/** @type {(page: string, writer: Writer) => PublicName[]} */
const headedOn = (page, { names }) =>
  names.filter((name) => name.page === page && !wrappedBy(name, names));

/** @type {(writer: Writer) => string[]} */
function otherForms({ names }) {
  const links = names
    .filter((name) => wrappedBy(name, names))
    .map((form) => `[\`${usageOf(form)}\`](${addressOf(form, names)})`);
  return [
    "## The library's own types as templates",
    'Each of these is described under the type that it wraps.',
    `${links.join(', ')}.`,
  ];
}

/** @type {(indirect: PublicName[], writer: Writer) => string[]} */
function indirectSection(indirect, writer) {
  if (indirect.length === 0) return [];
  return [
    '## Not for direct use',
    'You may see these names in a hover or in a declaration file. They are exported only so that the compiler can print them.',
    ...indirect.flatMap((name) => [
      `### \`${name.name}\``,
      writer
        .text(name.declaration.comment?.summary)
        .replace('Not for direct use. ', '')
        .replaceAll('\n', ' '),
    ]),
  ];
}

/** @type {(page: keyof typeof titles, writer: Writer) => string[]} */
export function topicPage(page, writer) {
  const headed = headedOn(page, writer);
  return [
    `# Reference: ${titles[page]}`,
    notice,
    `This page describes each name, in alphabetical order. To see how they fit together, read [the introduction](../${page}.md) first.`,
    ...headed
      .filter((name) => !isIndirect(name, writer))
      .flatMap((name) => entryFor(name, 2, writer)),
    ...(page === 'op' ? otherForms(writer) : []),
    ...indirectSection(
      headed.filter((name) => isIndirect(name, writer)),
      writer,
    ),
  ];
}

/** @type {(writer: Writer) => string[]} */
export function indexPage(writer) {
  return [
    '# All names',
    notice,
    "Import the types from `'metakind'`, and the functions from `'metakind/runtime'`. In an example, `//=>` shows a type, and `// error:` shows words from the compiler's error. The tests check both. The [glossary](../glossary.md) defines words such as template, predicate and range.",
    ...Object.entries(titles).flatMap(([page, title]) => [
      `## [${title}](${page}.md)`,
      headedOn(page, writer)
        .filter((name) => !isIndirect(name, writer))
        .map(
          (name) =>
            `- [\`${name.name}\`](${addressOf(name, writer.names)}): ${summaryOf(name, writer)}`,
        )
        .join('\n'),
    ]),
  ];
}
