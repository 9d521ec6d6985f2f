export type { All, Any, Filter, Transform } from './each.js';
export type { ToIntersection } from './to-intersection.js';
export type { Size, ToList } from './to-list.js';
