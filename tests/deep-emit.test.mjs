// Where a nameless type contains itself, declaration emit writes `any`, and reports nothing.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { oldestAndNewest } from '../scripts/compilers.mjs';
import { inScratchFolder, writeFiles } from '../scripts/scratch.mjs';
import { build, clean } from './consumers/projects.mjs';
import { installAt } from './positions/check.mjs';
import { deepTypes } from './support/deep-types.mjs';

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
    writeFiles(folder, { 'package.json': { private: true } });
    installAt(join(folder, 'node_modules/metakind'));
    const emit = { noEmit: false, declaration: true, emitDeclarationOnly: true };
    expect(await build(folder, version, { 'main.ts': source }, emit)).toEqual(clean);
    const written = readFileSync(join(folder, 'main.d.ts'), 'utf8').split('export declare const ');
    return written.filter((text) => /\bany\b/.test(text)).map((text) => text.split(':')[0]);
  });

test.each(oldestAndNewest)('no recursive result is emitted with any on %s', async (version) => {
  const results = Object.keys(models).flatMap((model) =>
    Object.entries(deepTypes).map(([name, type]) => [
      `${name}Of${model}`,
      type.replace('#', model),
    ]),
  );
  expect(await emittedWithAny(Object.fromEntries(results), version)).toEqual([]);
});

test('the check sees a nameless type that contains itself', async () => {
  const types = { cutOff: 'Copy<Thread>', whole: 'Thread' };
  expect(await emittedWithAny(types, '7.1')).toEqual(['cutOff']);
});
