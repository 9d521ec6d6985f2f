import { test } from 'vitest';
import { versionsBetween } from '../../scripts/compilers.mjs';
import { checkModels, checkPackage } from './checks.mjs';

test.each(versionsBetween)('a file of the project, with TypeScript %s', checkModels);

test.each([
  ['immutable', 'P.Seq.Indexed<§>', 18],
  ['zod', 'P.ZodOptional<P.ZodCustom<§, 0>>', 200],
  ['lru-cache', 'P.LRUCache<string, §>', 20],
  ['sorted-btree', 'P.ISortedMap<string, §>', 15],
])('the whole of %s', checkPackage);
