import { expect, test } from 'vitest';
import { tsc, olderVersions } from '../scripts/compilers.mjs';

test.each(olderVersions)('the examples compile on TypeScript %s', async (version) => {
  expect(await tsc(version, 'examples')).toEqual({ ok: true, output: '' });
});
