import { testGrainsOn } from './support/replace-grains.mjs';

testGrainsOn('5.4');
