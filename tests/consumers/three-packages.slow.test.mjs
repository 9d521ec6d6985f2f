import { describe } from 'vitest';
import { versions } from '../../scripts/compilers.mjs';
import { testThreePackages } from './three-packages.mjs';

describe.each(versions.filter((version) => version !== '7.1'))('TypeScript %s', (version) =>
  testThreePackages(version),
);
