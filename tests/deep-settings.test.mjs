// `Json` and the `Deep` types under compiler settings that the type tests do not use.
import { expect, test } from 'vitest';
import { checkSource } from '../scripts/scratch.mjs';
import { oldestAndNewest } from '../scripts/compilers.mjs';

const source = `
import type { AssertSame, Deep, Json } from 'metakind';
type Options = { inner?: { at?: Date; days?: Date[] } };
type Frozen = { readonly inner?: { readonly at?: Date; readonly days?: readonly Date[] } };
type Sent = { inner?: { at?: string; days?: string[] } };
type Claims = [
  AssertSame<Json<Options>, Sent>,
  AssertSame<Deep.Replace<Options, Date, string>, Sent>,
  AssertSame<Deep.Readonly<Options>, Frozen>,
  AssertSame<Deep.Writable<Frozen>, Options>,
  AssertSame<Deep.Partial<Deep.Required<Options>>, Options>,
];
// The assertions are tested elsewhere; this does not rest on them.
const text: string = (null! as Required<Json<Options>>).inner.at!;
// @ts-expect-error
const empty: Deep.Required<Options> = {};
// @ts-expect-error
(null! as Deep.Readonly<Options>).inner!.days!.pop();`;

const settings = [
  { strict: false, target: 'ES2015', lib: ['ES2015'] },
  { exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true },
];

const runs = oldestAndNewest.flatMap((version) => settings.map((options) => [version, options]));

test.each(runs)('the results are the same on TypeScript %s with %j', async (version, options) => {
  expect(await checkSource(source, version, { options })).toEqual({ ok: true, output: '' });
});
