import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { anchorOf } from '../scripts/anchors.mjs';
import { run } from '../scripts/processes.mjs';
import { inScratchFolder, writeFiles } from '../scripts/scratch.mjs';
import {
  asProgram,
  blocksOf,
  examplesOf,
  exported,
  manual,
  misplacedErrors,
  pages,
  read,
  reference,
} from './support/doc-examples.mjs';
import { causesOfErrors } from './support/error-causes.mjs';
import { falseClaims } from './support/false-claims.mjs';

describe.each(pages)('%s', (page) => {
  const blocks = blocksOf(page);

  test('has only blocks that are compiled, or shell commands', () => {
    expect(
      blocks.map(([, language]) => language).filter((language) => !['ts', 'sh'].includes(language)),
    ).toEqual([]);
  });

  test.each(examplesOf(page).map((source, index) => [index + 1, source]))(
    'example %i is true',
    (_, source) => {
      expect(falseClaims(source)).toEqual([]);
    },
  );
});

const anchorsOn = (page) =>
  [...read(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    anchorOf(heading.replaceAll(/\]\(.*?\)/g, '')),
  );

test.each([...pages, ...reference])('%s links to files and headings that exist', (page) => {
  const prose = read(page).replaceAll(/^```.*?^```$/gms, '');
  const broken = [...prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)].filter(
    ([, file, anchor]) => {
      const target = file ? join(dirname(page), file) : page;
      return !existsSync(target) || (anchor !== undefined && !anchorsOn(target).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

test.each(exported.filter(({ examples }) => examples.length > 0))(
  'the JSDoc examples of $name are true',
  ({ examples }) => {
    expect(examples.flatMap((example) => falseClaims(asProgram(example)))).toEqual([]);
  },
);

test('the reference has every name; if not, run `npm run reference`', () => {
  const text = reference.map(read).join('\n');
  const place = (name) => (name.startsWith('Op.') ? `\`${name}[\`<]` : `^#+ \`${name}\`$`);
  const names = exported.map(({ name }) => name);
  expect(names.filter((name) => !new RegExp(place(name), 'm').test(text))).toEqual([]);
});

test('the examples have the errors that they show on TypeScript 7.1', async () => {
  expect(await misplacedErrors('7.1')).toEqual([]);
});

test('the tutorial ends with a program that prints what it says', () =>
  inScratchFolder(async (folder) => {
    const source = examplesOf('docs/tutorial.md').at(-1);
    const { outputText } = ts.transpileModule(source, {
      compilerOptions: { module: ts.ModuleKind.ESNext, target: ts.ScriptTarget.ES2022 },
    });
    writeFiles(folder, { 'main.mjs': outputText });
    const { output } = await run(process.execPath, [join(folder, 'main.mjs')]);
    expect(source).toContain(`// Prints:\n// ${output}`);
  }));

test('the changelog and the install line name the current version', () => {
  const { version } = JSON.parse(read('package.json'));
  expect(/^## (.*)/m.exec(read('CHANGELOG.md'))?.[1]).toBe(version);
  expect(read('README.md')).toContain(`metakind-${version}.tgz`);
});

test('the README lists every page', () => {
  const listed = (page) => read('README.md').includes(`(${page})`);
  expect([...manual, ...reference].filter((page) => !listed(page))).toEqual([]);
});

test('the page of errors has every message', () => {
  const causes = causesOfErrors();
  expect(causes.length).toBeGreaterThan(25);
  expect(causes.filter((cause) => !read('docs/errors.md').includes(cause))).toEqual([]);
});
