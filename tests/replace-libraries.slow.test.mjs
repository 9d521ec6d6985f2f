import { olderVersions } from '../scripts/compilers.mjs';
import { testLibrariesOn } from './support/replace-libraries.mjs';

testLibrariesOn(olderVersions);
