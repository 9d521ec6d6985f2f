import { describe } from 'vitest';
import { olderVersions } from '../../scripts/compilers.mjs';
import { testThreePackages } from './three-packages.mjs';

describe.each(olderVersions)('TypeScript %s', (version) => testThreePackages(version));
