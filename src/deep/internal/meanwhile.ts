import type { WhenKnown } from '../../core/internal/undecided.js';

/**
 * The key `'result'` once `T` is known, and `'meanwhile'` to generic code until then. Under that key
 * a getter says what generic code may read, and a setter what it may give.
 */
export type ResultOrMeanwhile<T> = Keys[WhenKnown<T>];

type Keys = { [undecided: string]: 'meanwhile' } & { result: 'result' };
