// The search under compiler settings that the type tests do not have.
import { expect, test } from 'vitest';
import { checkSource } from '../scripts/scratch.mjs';

const loose = `
import type { ArrayTemplate, Descend, Replace } from 'metakind';
declare const sent: Replace<{ inner: { at?: Date } }, Date, string>;
declare const listed: Descend<{ size?: number }, ArrayTemplate>;
const at: string = sent.inner.at;
const sizes: number[] = listed.size;`;

// As in Cloudflare's types, a global class is no member of `globalThis`.
const ownPlatform = `
import type { Replace } from 'metakind';
declare class Blob { size: number; slice(type?: string | null): Blob; arrayBuffer(): Promise<ArrayBuffer> }
declare const upload: Replace<{ part: Blob; scan: Blob & { note: string | null } }, null, 0>;
const kept: Blob[] = [upload.part, upload.scan];
const note: string | 0 = upload.scan.note;
upload.part.slice(null);`;

test('without strictNullChecks, an object of optional members is not taken for unknown', async () => {
  const options = { strict: false };
  expect(await checkSource(loose, '7.1', { options })).toEqual({ ok: true, output: '' });
});

test('where no global Blob is declared, the methods of a blob are still left alone', async () => {
  expect(await checkSource(ownPlatform, '7.1')).toEqual({ ok: true, output: '' });
});
