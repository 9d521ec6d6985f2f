import { expect, test } from 'vitest';
import { olderVersions } from '../scripts/compilers.mjs';
import { misplacedErrors } from './support/doc-examples.mjs';

test.each(olderVersions)(
  'the examples have the errors that they show on TypeScript %s',
  async (version) => {
    expect(await misplacedErrors(version)).toEqual([]);
  },
);
