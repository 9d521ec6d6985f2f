import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parseErrors } from '../scripts/claims.mjs';
import { versions } from '../scripts/compilers.mjs';
import { checkSource } from '../scripts/scratch.mjs';
import { mismatchesIn } from './support/messages.mjs';

test.each(versions)(
  'errors say what is wrong on their first line, on TypeScript %s',
  async (version) => {
    expect(await mismatchesIn('type-tests/messages/messages.ts', version)).toEqual([]);
  },
);

test.each(readdirSync('type-tests/messages').filter((name) => name !== 'messages.ts'))(
  'the claims of %s are true',
  async (name) => {
    expect(await mismatchesIn(`type-tests/messages/${name}`, '7.1')).toEqual([]);
  },
);

test.each(versions)(
  'a circular registry entry is reported by name, on TypeScript %s',
  async (version) => {
    const circular = `import type { _1, Lambda, Rebind } from 'metakind';
    declare module 'metakind' { interface TemplateRegistry { 'app/Box': Lambda<{ value: _1 }> } }
    export type Strings = Rebind<Set<1>, [string]>;`;
    expect((await checkSource(circular, version)).output).toMatch(
      /app\/Box.* circularly references itself/,
    );
  },
);

test.each(versions)('an endless template is an error, on TypeScript %s', async (version) => {
  const endless = `import type { Apply, Template } from 'metakind';
    interface Deeper extends Template<[unknown]> { type: this[0] extends 0 ? 0 : Apply<Deeper, [[this[0]]]> }
    export type Never = Apply<Deeper, [1]>;`;
  const errors = parseErrors((await checkSource(endless, version)).output);
  expect([...errors]).toEqual([[2, [expect.stringMatching(/TS2589|TS5114/)]]]);
});
