import { testGrainsOn } from './support/replace-grains.mjs';

testGrainsOn('7.1');
