// Where a nameless type contains itself, declaration emit writes `any`, and reports nothing.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { oldestAndNewest, tsc } from '../scripts/compilers.mjs';
import { inScratchFolder, scratchOptions, writeFiles } from '../scripts/scratch.mjs';
import { installAt } from './positions/check.mjs';

/** Each holds itself in another way. `Self` stands for its name. */
const models = {
  Thread: '{ at: Date; replies: Self[] }',
  Lists: 'Date | Self[]',
  Loose: 'Date | null | Self[] | { [key: string]: Self }',
  Tree: '[Date, Self[]]',
  Formula: "Date | ['not', Self] | ['=', Self, Self] | ['and', ...Self[]]",
  BesideUnknown: '[unknown, Self | Date]',
  ByValue: 'Map<string, Self | Date>',
  ByKey: 'Map<Self, Date>',
  Later: 'Date | Promise<Set<Self>>',
  Markup: 'Date | Iterable<Self> | PromiseLike<Self>',
  Told: '{ at: Date; toJSON(): Self[] }',
};

const changes = {
  Json: 'Json<#>',
  Replace: 'Deep.Replace<#, Date, string>',
  ...Object.fromEntries(
    ['Readonly', 'Writable', 'Partial', 'Required'].map((name) => [name, `Deep.${name}<#>`]),
  ),
};

/** The names of the inferred exports that are written with an `any` in them. */
const emittedWithAny = (types, version) =>
  inScratchFolder(async (folder) => {
    const source = [
      "import type { Deep, Json } from 'metakind';",
      'type Copy<T> = T extends Date ? T : { [Key in keyof T]: Copy<T[Key]> };',
      // At the top, the name of an alias would hide what is inside.
      'declare function unnamed<T>(): T extends unknown ? { member: T } : never;',
      ...Object.entries(models).map(
        ([name, body]) => `export type ${name} = ${body.replaceAll('Self', name)};`,
      ),
      ...Object.entries(types).map(([name, type]) => `export const ${name} = unnamed<${type}>();`),
    ].join('\n');
    const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true, paths: undefined };
    writeFiles(folder, {
      'package.json': { private: true },
      'main.ts': source,
      'tsconfig.json': { compilerOptions: { ...scratchOptions, ...emit }, files: ['main.ts'] },
    });
    installAt(join(folder, 'node_modules/metakind'));
    expect(await tsc(version, folder)).toEqual({ ok: true, output: '' });
    const written = readFileSync(join(folder, 'main.d.ts'), 'utf8').split('export declare const ');
    return written.filter((text) => /\bany\b/.test(text)).map((text) => text.split(':')[0]);
  });

test.each(oldestAndNewest)('no recursive result is emitted with any on %s', async (version) => {
  const results = Object.keys(models).flatMap((model) =>
    Object.entries(changes).map(([name, type]) => [`${name}Of${model}`, type.replace('#', model)]),
  );
  expect(await emittedWithAny(Object.fromEntries(results), version)).toEqual([]);
});

test('the check sees a nameless type that contains itself', async () => {
  const types = { cutOff: 'Copy<Thread>', whole: 'Thread' };
  expect(await emittedWithAny(types, '7.1')).toEqual(['cutOff']);
});
