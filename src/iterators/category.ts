/**
 * How a range can be traversed, weakest first. C++: the iterator tags.
 *
 * @example
 * const twoPasses: Category = 'forward';
 */
export type Category = 'input' | 'forward' | 'bidirectional' | 'random-access' | 'contiguous';
