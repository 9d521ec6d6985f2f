// A library may export whatever a function gives without writing its type. The compiler must then
// be able to write that type with public names alone.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { oldestAndNewest, tsc } from '../../scripts/compilers.mjs';
import { inScratchFolder, scratchOptions, writeFiles } from '../../scripts/scratch.mjs';

const source = `
import * as run from 'metakind/runtime';

export const ofAnyRange = <Range extends object & Iterable<unknown>>(range: Range) => ({
  plain: [run.anyRange(range), run.anyAsyncRange(range), run.iteratorCategory(range)] as const,
  viewed: [run.view(range), run.transformed(range, String)] as const,
  built: [run.mapSame(range, String), run.collect(range, Set)] as const,
  handled: run.dispatch(range, { input: (items) => items, bidirectional: (items) => items }),
});
export const ofArray = <List extends readonly unknown[]>(list: List) => run.reversed(list);
export const ofClass = <Key, Value, Made extends ReadonlyMap<unknown, unknown>>(
  pairs: [Key, Value][],
  Kind: new (entries: [Key, Value][]) => Made,
) => [run.collect(pairs, Kind), run.inserter(pairs), run.inserter(new Map(pairs))] as const;
`;

test.each(oldestAndNewest)('every result can be named, on TypeScript %s', (version) =>
  inScratchFolder(async (folder) => {
    const compilerOptions = {
      ...scratchOptions,
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
    };
    writeFiles(folder, {
      'main.ts': source,
      'tsconfig.json': { compilerOptions, files: ['main.ts'] },
    });
    expect((await tsc(version, folder)).output).toBe('');
    const imported = readFileSync(join(folder, 'main.d.ts'), 'utf8').match(
      /(?<=import\(").*?(?=")/g,
    );
    // TypeScript 5.4 writes the entry point as a path, since the project maps it with `paths`.
    const entries = imported.map((path) => path.replace(/^[./]+dist$/, 'metakind'));
    expect(new Set(entries)).toEqual(new Set(['metakind']));
  }),
);
