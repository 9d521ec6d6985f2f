import { expectTypeOf } from 'expect-type';
import type { InputRange } from 'metakind';
import { collect } from 'metakind/runtime';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

declare class Batch<T> {
  constructor(items: Iterable<T>);
  batch: T[];
  [Symbol.iterator](): Iterator<T>;
}
declare class Tray<T> {
  push(item: T): void;
  [Symbol.iterator](): Iterator<T>;
}
declare const dates: Iterator<Date>;

test('the standard containers', () => {
  expectTypeOf(collect(dates, Array)).toEqualTypeOf<Date[]>();
  expectTypeOf(collect('ab', Set)).toEqualTypeOf<Set<string>>();
  expectTypeOf(collect([['a', 1]], Map)).toEqualTypeOf<Map<string, number>>();
  expectTypeOf(collect([['accept', 'text/html']], Headers)).toEqualTypeOf<Headers>();
});

test('a class of your own', () => {
  expectTypeOf(collect(dates, Batch)).toEqualTypeOf<Batch<Date>>();
  expectTypeOf(collect(dates, Tray<Date | null>)).toEqualTypeOf<Tray<Date | null>>();
  const [unknown, wrong] = [collect(dates, Tray), collect(dates, Tray<string>)];
  expectError<typeof unknown>().toSay<'unknown template'>();
  expectError<typeof wrong>().toSay<'does not take these elements'>();
});

test('generic code', () => {
  return <V>(values: InputRange<V>): [Set<V>, Batch<V>] => [
    collect(values, Set),
    collect(values, Batch),
  ];
});
