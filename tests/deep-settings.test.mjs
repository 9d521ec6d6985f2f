// `Json` and the `Deep` types under compiler settings that the type tests do not use.
import { expect, test } from 'vitest';
import { checkSource } from '../scripts/scratch.mjs';
import { oldestAndNewest } from '../scripts/compilers.mjs';

const source = `
import type { Deep, Json } from 'metakind';
type Same<A, B> = (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;
type Options = { inner?: { at?: Date; days?: Date[] } };
type Frozen = { readonly inner?: { readonly at?: Date; readonly days?: readonly Date[] } };
type Sent = { inner?: { at?: string; days?: string[] } };
const json: Same<Json<Options>, Sent> = true;
const nothing: Same<keyof Json<{ a: null; run(): void }>, 'a'> = true;
const replaced: Same<Deep.Replace<Options, Date, string>, Sent> = true;
const frozen: Same<Deep.Readonly<Options>, Frozen> = true;
const thawed: Same<Deep.Writable<Frozen>, Options> = true;
const filled: Same<Deep.Required<Options>, { inner: { at: Date; days: Date[] } }> = true;
const patch: Same<Deep.Partial<Deep.Required<Options>>, Options> = true;`;

const settings = [
  { strict: false, target: 'ES2015', lib: ['ES2015'] },
  { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true },
];

const runs = oldestAndNewest.flatMap((version) => settings.map((options) => [version, options]));

test.each(runs)('the results are the same on TypeScript %s with %j', async (version, options) => {
  expect(await checkSource(source, version, { options })).toEqual({ ok: true, output: '' });
});
