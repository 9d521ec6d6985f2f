import type { NotAnIterator, Sized } from './internal/protocols.js';

// `object` keeps strings out: passing 'abc' for ['abc'] is a classic bug.

/**
 * A synchronous range that can be read at least once: an iterable, an iterator or an array-like.
 * C++: `input_range`.
 *
 * @example
 * declare function sum<R extends InputRange<number>>(values: R): number;
 * sum(new Set([1, 2]).values());
 * sum('12'); // error: InputRange<number>
 */
export type InputRange<Value = unknown> = object &
  (Iterable<Value> | Iterator<Value, any, any> | ArrayLike<Value>);

/**
 * A range that can be read again and again: a collection with a size, or a stronger range.
 * C++: `forward_range`.
 *
 * @example
 * declare function variance(samples: ForwardRange<number>): number;
 * variance(new Set([1, 2]));
 * variance([1, 2].values()); // error: ForwardRange<number>
 */
export type ForwardRange<Value = unknown> =
  (object & Iterable<Value> & NotAnIterator & Sized) | BidirectionalRange<Value>;

/**
 * A range that can be read backwards: an iterable with `reversed()`, or an array-like.
 * C++: `bidirectional_range`.
 *
 * @example
 * declare function last<Value>(values: BidirectionalRange<Value>): Value;
 * const word = last(['a', 'b']); //=> string
 */
export type BidirectionalRange<Value = unknown> =
  (Iterable<Value> & NotAnIterator & { reversed(): Iterable<Value> }) | RandomAccessRange<Value>;

/**
 * A range with a numeric index and a `length`. C++: `random_access_range`.
 *
 * @example
 * const middle = (values: RandomAccessRange<number>) => values[values.length >> 1];
 * middle(new Set([1])); // error: RandomAccessRange
 */
export type RandomAccessRange<Value = unknown> = object & ArrayLike<Value>;

/**
 * A range whose elements lie side by side in a buffer: a typed array. C++: `contiguous_range`.
 *
 * @example
 * declare function upload(bytes: ContiguousRange<number>): void;
 * upload(new Uint8Array(8));
 * upload([1, 2]); // error: ContiguousRange<number>
 */
export type ContiguousRange<Value = unknown> = RandomAccessRange<Value> & ArrayBufferView;
