import { expectTypeOf } from 'expect-type';
import type { OutputRange } from 'metakind';
import { inserter } from 'metakind/runtime';
import { test } from 'vitest';

test('it takes the element of the container', () => {
  expectTypeOf(inserter([1])).toEqualTypeOf<(value: number) => void>();
  expectTypeOf(inserter(new Set<Date>())).toEqualTypeOf<(value: Date) => void>();
  expectTypeOf(inserter(new Map<string, Date>())).toEqualTypeOf<
    (entry: readonly [string, Date]) => void
  >();
});

test('a form takes text and whatever else its set takes', () => {
  expectTypeOf(inserter(new FormData())).toEqualTypeOf<
    (entry: readonly [string, string | Blob]) => void
  >();
  expectTypeOf(inserter(new Headers())).toEqualTypeOf<(entry: readonly [string, string]) => void>();
});

test('a subclass of Map is promised set for a pair', () => {
  class Votes extends Map<string, number> {
    add(_name: string) {}
  }
  class Links extends Map<string, string[]> {
    add(_link: [string, string]) {}
  }
  expectTypeOf(inserter(new Votes())).toEqualTypeOf<
    (value: string | readonly [string, number]) => void
  >();
  expectTypeOf(inserter(new Links())).toEqualTypeOf<(value: readonly [string, string[]]) => void>();
});

test('generic code fills any output', () => {
  const fill = <V>(output: OutputRange<V>, value: V) => inserter(output)(value);
  expectTypeOf(fill<[string, 1]>).toBeCallableWith(new Map<string, number>(), ['a', 1]);
});
