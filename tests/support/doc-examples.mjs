// The pages of the manual, and the examples in them and in JSDoc.
import { readFileSync, readdirSync } from 'node:fs';
import { errorMismatches, parseErrors } from '../../scripts/claims.mjs';
import { tsc } from '../../scripts/compilers.mjs';
import { withImports } from '../../scripts/example-imports.mjs';
import { publicExports } from '../../scripts/public-api.mjs';
import {
  besidePeers,
  inScratchFolder,
  scratchOptions,
  writeFiles,
} from '../../scripts/scratch.mjs';

export const read = (path) => readFileSync(path, 'utf8');
const docs = readdirSync('docs', { recursive: true })
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name.replaceAll('\\', '/')}`);
// The examples of the reference are those of the JSDoc, and are tested from there.
export const reference = docs.filter((page) => page.startsWith('docs/reference/'));
export const manual = docs.filter((page) => !reference.includes(page));
export const pages = ['README.md', 'CHANGELOG.md', 'CONTRIBUTING.md', ...manual];
export const exported = publicExports();
export const blocksOf = (page) => [...read(page).matchAll(/^```(\w*)\n(.*?)^```$/gms)];
export const examplesOf = (page) =>
  blocksOf(page)
    .filter(([, language]) => language === 'ts')
    .map(([, , source]) => source);

export const asProgram = (example) => withImports(example, exported);

/** Types print differently from one compiler to the next, but errors must be where they are shown. */
export const misplacedErrors = (version) =>
  inScratchFolder(async (folder) => {
    const sources = [
      ...pages.flatMap(examplesOf),
      ...exported.flatMap(({ examples }) => examples.map(asProgram)),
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
