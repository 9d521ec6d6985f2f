export type { Partial, PartialObject } from './partial.js';
export type { Readonly, ReadonlyObject } from './readonly.js';
export type { Recursive } from './recursive.js';
export type { Replace, ReplacedObject } from './replace.js';
export type { Required, RequiredObject } from './required.js';
export type { Writable, WritableObject } from './writable.js';
