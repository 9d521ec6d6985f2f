import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { errorMismatches, exposeErrors, parseErrors } from '../scripts/claims.mjs';
import { versions } from '../scripts/compilers.mjs';
import { checkSource } from '../scripts/scratch.mjs';

const source = readFileSync('type-tests/messages/messages.ts', 'utf8');

test.each(versions)(
  'errors say what is wrong on their first line, on TypeScript %s',
  async (version) => {
    const { output } = await checkSource(exposeErrors(source), version);
    expect(errorMismatches(source, parseErrors(output))).toEqual([]);
  },
);
