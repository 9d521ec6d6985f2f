import type { NotAnIterator, Sized } from './internal/protocols.js';

// `object` keeps strings out: passing 'abc' for ['abc'] is a classic bug.

/**
 * Any synchronous range that can be read at least once: an iterable, an iterator or an array-like.
 * It refuses a string, because passing `'abc'` for `['abc']` is a common mistake. Read one with the
 * function `anyRange`.
 *
 * C++: `input_range`.
 *
 * @typeParam Value - The type that each element must be assignable to.
 * @example
 * declare function sum<R extends InputRange<number>>(values: R): number;
 * sum(new Set([1, 2]).values());
 * sum('12'); // error: InputRange<number>
 */
export type InputRange<Value = unknown> = object &
  (Iterable<Value> | Iterator<Value, any, any> | ArrayLike<Value>);

/**
 * Any range that can be read again and again: an iterable that has a `size` or a `length`, or any
 * {@link BidirectionalRange}. It refuses a generator, which can be read only once.
 *
 * C++: `forward_range`.
 *
 * @typeParam Value - The type that each element must be assignable to.
 * @example
 * declare function variance(samples: ForwardRange<number>): number;
 * variance(new Set([1, 2]));
 * variance([1, 2].values()); // error: ForwardRange<number>
 */
export type ForwardRange<Value = unknown> =
  (object & Iterable<Value> & NotAnIterator & Sized) | BidirectionalRange<Value>;

/**
 * Any range that can be read backwards too: an iterable with a method `reversed()`, or an
 * array-like.
 *
 * C++: `bidirectional_range`.
 *
 * @typeParam Value - The type that each element must be assignable to.
 * @example
 * declare function last<Value>(values: BidirectionalRange<Value>): Value;
 * const word = last(['a', 'b']); //=> string
 */
export type BidirectionalRange<Value = unknown> =
  (Iterable<Value> & NotAnIterator & { reversed(): Iterable<Value> }) | RandomAccessRange<Value>;

/**
 * Any range that can be read by index: an object with a numeric index and a `length`.
 *
 * C++: `random_access_range`.
 *
 * @typeParam Value - The type that each element must be assignable to.
 * @example
 * function middle(values: RandomAccessRange<number>) {
 *   return values[values.length >> 1];
 * }
 * middle(new Set([1])); // error: RandomAccessRange
 */
export type RandomAccessRange<Value = unknown> = object & ArrayLike<Value>;

/**
 * Any range whose elements lie side by side in memory. The typed arrays, such as `Uint8Array`, are
 * of this kind.
 *
 * C++: `contiguous_range`.
 *
 * @typeParam Value - The type that each element must be assignable to.
 * @example
 * declare function upload(bytes: ContiguousRange<number>): void;
 * upload(new Uint8Array(8));
 * upload([1, 2]); // error: ContiguousRange<number>
 */
export type ContiguousRange<Value = unknown> = RandomAccessRange<Value> & ArrayBufferView;
