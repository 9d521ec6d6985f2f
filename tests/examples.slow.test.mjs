import { expect, test } from 'vitest';
import { tsc, versionsBetween } from '../scripts/compilers.mjs';

test.each(versionsBetween)('the examples compile on TypeScript %s', async (version) => {
  expect(await tsc(version, 'examples')).toEqual({ ok: true, output: '' });
});
