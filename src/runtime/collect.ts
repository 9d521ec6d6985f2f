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

/** A map of the pairs of a range. Where a key repeats, the last pair counts. */
export function collect<Key, Value, Made extends ReadonlyMap<unknown, unknown>>(
  pairs: InputRange<readonly [Key, Value]>,
  Kind: new (entries: [Key, Value][]) => Made,
): Collected<Made, [Key, Value]>;
/** `Headers` or `URLSearchParams` with the pairs of a range. A name may repeat. */
export function collect<
  Made extends { append(name: string, value: string): void } & Iterable<[string, string]>,
>(
  pairs: InputRange<readonly [string, string]>,
  Kind: new (entries: [string, string][]) => Made,
): Made;
/**
 * A new container of the elements of a range. `Kind` takes them in its constructor, or takes
 * nothing there and has `push` or `add`. C++: `ranges::to`.
 *
 * @throws {TypeError} If `range` is not a synchronous range, or the container did not keep them all.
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
