import { expectTypeOf } from 'expect-type';
import type { BidirectionalRange, ForwardRange, InputRange, RandomAccessRange } from 'metakind';
import { anyRange, mapSame, reversed, view } from 'metakind/runtime';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('it gives the same kind of container', () => {
  expectTypeOf(mapSame([1, 2] as const, String)).toEqualTypeOf<readonly [string, string]>();
  expectTypeOf(mapSame(new Map<1, 2>(), ([key, value]) => [value, key])).toEqualTypeOf<Map<2, 1>>();
  expectTypeOf(mapSame(new Set<1>(), (one) => [one, one])).toEqualTypeOf<Set<1[]>>();
  const keys = mapSame(new Map<1, 2>(), ([key]) => key);
  expectError<typeof keys>().toSay<'is a pair'>();
});

test('a generic body can go on with the result, as the kind of range that it began with', () => {
  const chained = <Words extends InputRange<string>>(words: Words) =>
    mapSame(
      mapSame(
        mapSame(words, (word) => word.length),
        (size) => size.toFixed(),
      ),
      (text) => [text.length],
    );
  expectTypeOf(chained(new Set(['a']))).toEqualTypeOf<Set<number[]>>();

  return [
    <Item>(items: InputRange<Item>): Iterable<string> => anyRange(mapSame(items, String)),
    <Words extends ForwardRange<string>>(words: Words): number => view(mapSame(words, Number)).size,
    <Words extends BidirectionalRange<string>>(words: Words): Iterable<number> =>
      reversed(mapSame(words, Number)),
    <Words extends RandomAccessRange<string>>(words: Words): number => mapSame(words, Number)[0],
    // @ts-expect-error The result is no stronger a range than its source.
    <Words extends InputRange<string>>(words: Words) => reversed(mapSame(words, Number)),
    // @ts-expect-error The elements are numbers now.
    <Words extends InputRange<string>>(words: Words): InputRange<string> => mapSame(words, Number),
  ];
});
