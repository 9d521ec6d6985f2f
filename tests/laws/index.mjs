import { aliasLaws } from './aliases.mjs';
import { callLaws } from './calls.mjs';
import { differenceLaws } from './differences.mjs';
import { listLaws } from './lists.mjs';
import { openListLaws } from './open-lists.mjs';
import { rangeLaws } from './ranges.mjs';
import { rewriteLaws } from './rewrites.mjs';
import { writeLaws } from './writes.mjs';

export const laws = [
  rangeLaws,
  callLaws,
  writeLaws,
  rewriteLaws,
  listLaws,
  openListLaws,
  aliasLaws,
  differenceLaws,
].flat();
