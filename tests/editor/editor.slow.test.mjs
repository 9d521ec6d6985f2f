import { describe } from 'vitest';
import { olderVersions } from '../../scripts/compilers.mjs';
import { testCompletions } from './completions.mjs';
import { testHovers } from './hovers.mjs';

describe.each(olderVersions)('TypeScript %s', (version) => {
  testCompletions(version);
  testHovers(version);
});
