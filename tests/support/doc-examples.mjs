// The pages of the manual, and the examples in them and in JSDoc.
import { readFileSync, readdirSync } from 'node:fs';
import { errorMismatches, parseErrors } from '../../scripts/claims.mjs';
import { tsc } from '../../scripts/compilers.mjs';
import { publicExports } from '../../scripts/public-api.mjs';
import {
  besidePeers,
  inScratchFolder,
  scratchOptions,
  writeFiles,
} from '../../scripts/scratch.mjs';

export const read = (path) => readFileSync(path, 'utf8');
export const manual = readdirSync('docs', { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name.replaceAll('\\', '/')}`);
export const pages = ['README.md', 'CHANGELOG.md', 'CONTRIBUTING.md', ...manual];
export const exported = publicExports();
export const blocksOf = (page) => [...read(page).matchAll(/^```(\w*)\n(.*?)^```$/gms)];
export const examplesOf = (page) =>
  blocksOf(page)
    .filter(([, language]) => language === 'ts')
    .map(([, , source]) => source);

// A JSDoc example leaves its imports out, to keep the hover short.
export function withImports(example) {
  const used = exported.filter(({ name }) =>
    new RegExp(`(?<!interface )\\b${name}\\b`).test(example),
  );
  const lines = used.map(
    ({ entry, name }) =>
      `import ${entry === 'metakind' ? 'type ' : ''}{ ${name.split('.')[0]} } from '${entry}';`,
  );
  return `${[...new Set(lines)].join(' ')}\n${example}`;
}

/** Types print differently from one compiler to the next, but errors must be where they are shown. */
export const misplacedErrors = (version) =>
  inScratchFolder(async (folder) => {
    const sources = [
      ...pages.flatMap(examplesOf),
      ...exported.flatMap(({ examples }) => examples.map(withImports)),
    ];
    // The JSDoc examples register some of the same names as the manual.
    const files = Object.fromEntries(
      sources.map((source, index) => [
        `example-${index}.ts`,
        `${source.replaceAll("'my-app/", `'app-${index}/`)}\nexport {};`,
      ]),
    );
    const compilerOptions = { ...scratchOptions, lib: ['ES2022', 'DOM'] };
    writeFiles(folder, { ...files, 'tsconfig.json': { compilerOptions } });
    const { output } = await tsc(version, folder);
    const errorsIn = (name) =>
      parseErrors(
        output
          .split('\n')
          .filter((line) => line.includes(`${name}(`))
          .join('\n'),
      );
    return Object.entries(files).flatMap(([name, source]) =>
      errorMismatches(source, errorsIn(name)),
    );
  }, besidePeers);
