// Types that lead to a whole library. They have a program of their own, to keep the type tests quick.
import { expect, test } from 'vitest';
import { checkSource } from '../../scripts/scratch.mjs';

const source = `
import type { IncomingMessage } from 'node:http';
import type Immutable from 'immutable';
import type { AssertSame, Replace } from 'metakind';
import type { z } from 'zod';
type Platform = [Document, Window, Request, IncomingMessage];
type Kept = [
  AssertSame<Replace<Platform, { absent: true }, 1>, Platform>,
  AssertSame<Replace<Immutable.List<number>, Date, 1>, Immutable.List<number>>,
  AssertSame<Replace<z.ZodString | z.ZodNumber, Date, 1>, z.ZodString | z.ZodNumber>,
];`;

/** Declares the test for each of these compilers. */
export function testLibrariesOn(versions) {
  test.each(versions)('Replace leaves them alone, on TypeScript %s', async (version) => {
    const options = { lib: ['ES2022', 'DOM', 'DOM.Iterable'], types: ['node'] };
    expect(await checkSource(source, version, { options })).toEqual({ ok: true, output: '' });
  });
}
