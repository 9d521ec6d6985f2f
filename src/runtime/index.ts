export { anyAsyncRange, anyRange } from './any-range.js';
export { iteratorCategory } from './category.js';
export { collect } from './collect.js';
export { dispatch } from './dispatch.js';
export { inserter } from './inserter.js';
export { mapSame } from './map-same.js';
export { reversed, transformed, view } from './views.js';
