export type { All, Any, Filter, Keys } from './filter.js';
export type { FromEntries } from './from-entries.js';
export type { Rename } from './rename.js';
export type { Transform } from './transform.js';
