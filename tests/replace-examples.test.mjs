// The JSDoc examples of the internal types behind Replace, Rebind and templates are true, and the
// names of those types have one meaning each.
import { cpSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { tsc } from '../scripts/compilers.mjs';
import { inScratchFolder, scratchOptions, writeFiles } from '../scripts/scratch.mjs';

const read = (path) => readFileSync(path, 'utf8');
const slashed = (path) => path.replaceAll('\\', '/');
const matches = (text, pattern) => [...text.matchAll(pattern)].map(([, group]) => group);
const sources = readdirSync('src', { recursive: true })
  .map((name) => `src/${slashed(name)}`)
  .filter((path) => path.endsWith('.ts') && !/^src\/(cli|op|runtime)\//.test(path));
const internal = sources.filter((path) =>
  /^src\/(replace|rebind|templates)\/internal\//.test(path),
);
const exportedBy = (path) => matches(read(path), /^export (?:type|interface) (\w+)/gm);
const declaredIn = (path) => matches(read(path), /^(?:export )?(?:type|interface) (\w+)/gm);

// Where an example finds a name that its own file lacks. Later files win.
const homes = new Map(
  [...sources.filter((path) => /^src\/(core|templates|replace)\//.test(path)), ...internal].flatMap(
    (path) => exportedBy(path).map((name) => [name, path]),
  ),
);

const examplesIn = (path) =>
  matches(read(path), /^ \* @example\n(.*?)^ \*\//gms).map((text) =>
    text.replaceAll(/^ \* ?/gm, ''),
  );

const claim = /^type (\w+) = [^\n]*;\s*\/\/=> (.*)$/gm;

// An example is compiled at the end of its own file, where it can name what is not exported.
function withExamples(path, source, examples) {
  const code = source.replaceAll(/\/\*.*?\*\/|\/\/[^\n]*/gs, '');
  const known = new Set([
    ...(matches(code, /^import type \{([^}]*)\}/gm)
      .join()
      .match(/\w+/g) ?? []),
    ...declaredIn(path),
  ]);
  const imports = [...new Set(examples.join().match(/\w+/g))]
    .filter((name) => homes.has(name) && !known.has(name))
    .map((name) => {
      const module = slashed(relative(dirname(path), homes.get(name))).replace(/ts$/, 'js');
      return `import type { ${name} } from './${module}';`;
    });
  const blocks = examples.map((example) => {
    const checks = [...example.matchAll(claim)].map(
      ([, name, type]) => `true satisfies IsClaimed<${name}, ${type}>;`,
    );
    expect(checks.length, example).toBe(example.split('//=>').length - 1);
    return `{\n${example}${checks.join('\n')}\n}`;
  });
  const isClaimed = `type IsClaimed<A, B> =
    (<P>() => P extends A ? 1 : 2) extends <P>() => P extends B ? 1 : 2 ? true : false;`;
  return [source, ...imports, isClaimed, ...blocks].join('\n');
}

// The contributors' page shows internal types, so its examples are compiled here, as one program.
const pageExamples = matches(read('src/replace/README.md'), /^```ts\n(.*?)^```$/gms);

test('the examples are true, and a false one is noticed', () =>
  inScratchFolder(async (folder) => {
    cpSync('src', join(folder, 'src'), { recursive: true });
    const planted = 'src/replace/internal/anatomy.ts';
    const files = internal.filter((path) => examplesIn(path).length > 0);
    for (const path of files) {
      const more = {
        [planted]: ["type Planted = Anatomy<Date[]>; //=> 'tuple'\n"],
        'src/replace/internal/rule.ts': [pageExamples.join('')],
      };
      const examples = [...examplesIn(path), ...(more[path] ?? [])];
      writeFileSync(join(folder, path), withExamples(path, read(path), examples));
    }
    const compilerOptions = { ...scratchOptions, lib: ['ES2022', 'DOM'] };
    writeFiles(folder, { 'tsconfig.json': { compilerOptions, files } });
    const { output } = await tsc('7.1', folder);
    const failures = [...output.matchAll(/(src\/[^(\n]*)\((\d+),\d+\): error.*/g)].map(
      ([error, path, line]) =>
        error.includes('TS1360') ? read(join(folder, path)).split('\n')[line - 1] : error,
    );
    expect(files.length).toBeGreaterThan(15);
    expect(pageExamples.length).toBeGreaterThan(3);
    expect(failures).toEqual(["true satisfies IsClaimed<Planted, 'tuple'>;"]);
  }));

test('no internal name is also a public one, or is declared twice', () => {
  const publicNames = new Set(
    sources.filter((path) => !path.includes('/internal/')).flatMap(exportedBy),
  );
  const names = internal.flatMap(declaredIn);
  const clashes = names.filter(
    (name, index) => publicNames.has(name) || names.indexOf(name) < index,
  );
  // The library's own constraint has the public name on purpose, so that errors read the same.
  expect(clashes).toEqual(['Template']);
});
