import { expect, test } from 'vitest';
import { versionsBetween } from '../scripts/compilers.mjs';
import { misplacedErrors } from './support/doc-examples.mjs';

test.each(versionsBetween)(
  'the examples have the errors that they show on TypeScript %s',
  async (version) => {
    expect(await misplacedErrors(version)).toEqual([]);
  },
);
