export { anyRange } from './any-range.mjs';
export { iteratorCategory } from './category.mjs';
export { dispatch } from './dispatch.mjs';
export { inserter } from './inserter.mjs';
