import { describe } from 'vitest';
import { testThreePackages } from './three-packages.mjs';

describe('TypeScript 7.1', () => testThreePackages('7.1'));
