import { describe } from 'vitest';
import { testCompletions } from './completions.mjs';
import { testHovers } from './hovers.mjs';

describe('TypeScript 7.1', () => {
  testCompletions('7.1');
  testHovers('7.1');
});
