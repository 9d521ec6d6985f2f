export type * from './compiler.js';
export type * from './core.js';
export type * as Deep from './deep.js';
export type * from './iterators.js';
export type * from './json.js';
export type * as List from './list.js';
export type * as Members from './members.js';
export type * from './rewrites.js';
export type * as Union from './union.js';
