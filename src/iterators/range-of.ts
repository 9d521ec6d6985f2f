import type { Concept } from '../constraints/concept.js';
import type { Satisfies } from '../constraints/predicates.js';
import type { IsAny } from '../core/classification.js';
import type { Nullish } from '../core/internal/primitive.js';
import type { IsConvertible } from '../core/relations.js';
import type { Template } from '../templates/template.js';
import type { Category } from './category.js';
import type { HasCategory } from './iterator-category.js';
import type { Text } from './internal/protocols.js';
import type {
  BidirectionalRange,
  ContiguousRange,
  ForwardRange,
  InputRange,
  RandomAccessRange,
} from './ranges.js';
import type { IsAsync } from './traits.js';
import type { ValueType } from './value-type.js';

/**
 * The concept of a synchronous range whose elements are of type `Value`. It refuses a string. Use
 * it with {@link Requires}. Unlike {@link InputRange} and its siblings, it says why a type fails,
 * and it knows registered types.
 *
 * @typeParam Value - The type that each element must be assignable to.
 * @typeParam Least - The weakest {@link Category} that passes.
 * @example
 * declare function tag<R>(names: Requires<R, RangeOf<string>>): void;
 * tag(['urgent']);
 * tag('urgent'); // error: it needs a collection, not a string
 */
export interface RangeOf<Value = unknown, Least extends Category = 'input'> extends Concept<
  'RangeOf',
  RangeRequirements<Value, Least>
> {
  readonly proves: RangeByCategory<Value>[Least];
}

/** The structural type of the ranges of each category. */
export interface RangeByCategory<Value> {
  input: InputRange<Value>;
  forward: ForwardRange<Value>;
  bidirectional: BidirectionalRange<Value>;
  'random-access': RandomAccessRange<Value>;
  contiguous: ContiguousRange<Value>;
}

interface RangeRequirements<Value, Least> {
  'a range: an iterable, an iterator, an array-like or a registered type': IsRange;
  'a range that is never null or undefined': Excludes<Nullish>;
  'a collection, not a string': Excludes<Text>;
  'a synchronous range': OfRanges<IsSynchronous>;
  'elements of the required type': OfRanges<Yields<Value>>;
  "the category 'forward' or a stronger one: a collection that can be read twice": OfRanges<
    Reaches<Least, 'forward'>
  >;
  "the category 'bidirectional' or a stronger one: a reversed() method, or an index": OfRanges<
    Reaches<Least, 'bidirectional'>
  >;
  "the category 'random-access' or a stronger one: a numeric index and a length": OfRanges<
    Reaches<Least, 'random-access'>
  >;
  "the category 'contiguous': a typed array": OfRanges<Reaches<Least, 'contiguous'>>;
}

interface IsRange extends Template<[unknown]> {
  readonly type: HasCategory<NonNullable<this[0]>, 'input'>;
}

interface Excludes<Unwanted> extends Template<[unknown]> {
  readonly type: IsAny<this[0]> extends true ? true
  : [Extract<this[0], Unwanted>] extends [never] ? true
  : false;
}

// What is no range is told only that, not that it also has the wrong elements and category.
interface OfRanges<P extends Template<[unknown]>> extends Template<[unknown]> {
  readonly type: IsAny<this[0]> extends true ? true
  : HasCategory<this[0], 'input'> extends true ? Satisfies<this[0], P>
  : true;
}

interface IsSynchronous extends Template<[unknown]> {
  readonly type: IsConvertible<EachIsAsync<this[0]>, false>;
}

type EachIsAsync<Range> = Range extends unknown ? IsAsync<Range> : never;

interface Yields<Value> extends Template<[unknown]> {
  readonly type: IsConvertible<ValueType<this[0]>, Value>;
}

interface Reaches<Least, Named extends Category> extends Template<[unknown]> {
  readonly type: Named extends Least ? HasCategory<this[0], Named> : true;
}
