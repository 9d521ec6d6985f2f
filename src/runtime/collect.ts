import type { CompileError, InputRange, RebindValue, ValueType } from '../index.js';
import { build, elementsOf } from './build.js';
import { assertFunction, assertRange } from './protocols.js';

// The compiler infers the argument of a class whose one constructor takes the elements. Any other
// generic class arrives with `unknown` or `any` for them, and needs the registry.
type Collected<Made, Value> =
  Identical<BoxedElement<Made>, [Value]> extends true ? Made
  : IsUninferred<BoxedElement<Made>> extends true ? RebindValue<Made, Value>
  : Value[] extends (BoxedElement<Made>[0] | Readonly<BoxedElement<Made>[0]>)[] ? Made
  : CompileError<'the class does not take these elements: pass one that does', [Made, Value]>;

// Declaration emit writes the aliases of this file out, and could not name the library's own copy.
type Identical<A, B> =
  (<Probe>() => Probe extends A ? 1 : 2) extends <Probe>() => Probe extends B ? 1 : 2 ? true
  : false;

// Boxes are compared at once, even where the element is a type parameter.
type BoxedElement<Made> = Made extends unknown ? [ValueType<Made>] : never;

type IsUninferred<Box> =
  true extends (

      | Identical<Box, [unknown]>
      | Identical<Box, [any]>
      | Identical<Box, [[unknown, unknown]]>
      | Identical<Box, [[any, any]]>
  ) ?
    true
  : false;

/**
 * Builds a map from a range of `[key, value]` pairs. Where a key repeats, the last pair counts.
 *
 * @typeParam Key - The type of the keys.
 * @typeParam Value - The type of the values.
 * @typeParam Made - The type of the new map.
 * @param pairs - The pairs.
 * @param Kind - The class of the map.
 * @throws {TypeError} If `pairs` is not a range of pairs, or the map did not keep them all.
 * @example
 * const ages = collect([['Ada', 36]], Map); //=> Map<string, number>
 */
export function collect<Key, Value, Made extends ReadonlyMap<unknown, unknown>>(
  pairs: InputRange<readonly [Key, Value]>,
  Kind: new (entries: [Key, Value][]) => Made,
): Collected<Made, [Key, Value]>;
/**
 * Builds `Headers` or `URLSearchParams` from `[name, value]` pairs. A name may repeat.
 *
 * @typeParam Made - The type of the new object.
 * @param pairs - The pairs.
 * @param Kind - Its class.
 * @throws {TypeError} If `pairs` is not a range of pairs.
 */
export function collect<
  Made extends { append(name: string, value: string): void } & Iterable<[string, string]>,
>(
  pairs: InputRange<readonly [string, string]>,
  Kind: new (entries: [string, string][]) => Made,
): Made;
/**
 * Builds a container of the class that you name from the elements of a range.
 *
 * C++: `ranges::to`.
 *
 * @typeParam Range - The type of `range`.
 * @typeParam Made - The type of the new container.
 * @param range - An iterable, an iterator or an array-like.
 * @param Kind - A class whose constructor takes the elements, or one whose constructor takes
 * nothing and that has `push` or `add`.
 * @throws {TypeError} If `range` is not an iterable, an iterator or an array-like. Also if `Kind`
 * is not a class.
 * @throws {TypeError} If the new container did not keep every element.
 * @throws `the class does not take these elements`, as a compile error.
 * @example
 * const distinct = collect(['a', 'b', 'a'].values(), Set); //=> Set<string>
 */
export function collect<Range extends InputRange | string, Made extends InputRange>(
  range: Range,
  Kind: new (items: ValueType<Range>[]) => Made,
): Collected<Made, ValueType<Range>>;
export function collect(range: unknown, Kind: unknown): unknown {
  assertRange(range, 'collect');
  assertFunction(Kind, 'collect');
  return build(Kind, elementsOf(range), 'collect');
}
