import { testLibrariesOn } from './support/replace-libraries.mjs';

testLibrariesOn(['7.1']);
