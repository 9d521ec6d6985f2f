import type { IsAny } from '../core/classification.js';
import type { Identical } from '../core/internal/identical.js';
import type { Reject } from '../core/internal/reject.js';
import type { HasCategory, IteratorCategory } from './iterator-category.js';
import type { ValueType } from './value-type.js';

/**
 * The type by which the elements of a range are looked up. That is the key for a map, the element
 * for a set, and `number` for an array.
 *
 * C++: `key_type`.
 *
 * @typeParam Range - A map, a set, or a sequence that is read by position.
 * @throws `the range has no keys`, for another kind of range.
 * @throws `not a range`.
 * @example
 * type Name = KeyType<Map<string, Date>>; //=> string
 * type Position = KeyType<Date[]>; //=> number
 */
export type KeyType<Range> =
  Range extends unknown ?
    IsAny<Range> extends true ? any
    : MapEntry<Range> extends [infer Key, unknown] ? Key
    : IsPositional<Range> extends true ? number
    : Range extends { has(value: ValueType<Range>): boolean } ? ValueType<Range>
    : Reject<IteratorCategory<Range>, 'the range has no keys: pass a map, a set or an array', Range>
  : never;

/**
 * The type of the values of a map. Any range of `[key, value]` pairs counts as a map if it has the
 * methods `has(key)` and `get(key)`.
 *
 * C++: `mapped_type`.
 *
 * @typeParam Range - A map.
 * @throws `not a map`, for another kind of range.
 * @throws `not a range`.
 * @example
 * type Birthday = MappedType<Map<string, Date>>; //=> Date
 */
export type MappedType<Range> =
  Range extends unknown ?
    IsAny<Range> extends true ? any
    : MapEntry<Range> extends [unknown, infer Value] ? Value
    : Reject<
        IteratorCategory<Range>,
        'not a map: pass a range of [key, value] pairs, with has and get methods',
        Range
      >
  : never;

// A list or a set of pairs can have `has` and `get` too, but its `get` gives the whole pair. The
// brackets let that be decided for `Map<K, V>` in generic code.
type MapEntry<Range> =
  Range extends { has(key: never): boolean; get(key: never): infer Found } ?
    ValueType<Range> extends readonly [infer Key, infer Value] ?
      Identical<[Found | undefined], [ValueType<Range> | undefined]> extends true ? 'no map'
      : Range extends { has(key: Key): boolean } ? [Key, Value]
      : 'no map'
    : 'no map'
  : 'no map';

type IsPositional<Range> =
  HasCategory<Range, 'random-access'> extends true ? true
  : Range extends { get(index: infer Index): unknown } ?
    Identical<Index, number> extends true ?
      HasCategory<Range, 'input'>
    : false
  : false;
