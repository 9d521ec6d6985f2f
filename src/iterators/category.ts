/**
 * The ways in which a range can be read, from the weakest to the strongest. Each allows all that
 * the earlier ones do.
 *
 * `'input'` can be read once. `'forward'` can be read again and again. `'bidirectional'` can be
 * read backwards too. `'random-access'` can be read by index. `'contiguous'` lies in one block of
 * memory, as a typed array does.
 *
 * C++: the iterator tags.
 *
 * @example
 * const twoPasses: Category = 'forward';
 */
export type Category = 'input' | 'forward' | 'bidirectional' | 'random-access' | 'contiguous';
