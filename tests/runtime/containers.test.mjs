import Immutable from 'immutable';
import { collect, mapSame } from 'metakind/runtime';
import { expect, test } from 'vitest';

const double = (value) => value * 2;

test('collect gives an instance of the class', () => {
  class Row extends Array {}
  expect([collect([3], Array), collect([3], Row), collect('aa', Set)]).toStrictEqual([
    [3],
    Row.of(3),
    new Set('a'),
  ]);
  expect(
    collect(
      [
        ['a', 1],
        ['a', 2],
      ],
      Map,
    ),
  ).toEqual(new Map([['a', 2]]));
});

test('mapSame gives an instance of the same class, and leaves the source alone', () => {
  for (const make of [(items) => new Set(items), Immutable.List, (items) => Buffer.from(items)]) {
    const source = make([1, 2]);
    expect([mapSame(source, double), source]).toStrictEqual([make([2, 4]), make([1, 2])]);
  }
  expect(mapSame(new Set([1, 2]), () => 0)).toEqual(new Set([0]));
});

test('mapSame fills a hole, and leaves it in the source', () => {
  class Row extends Array {}
  const row = Object.assign(new Row(3), { 1: 5 });
  expect(mapSame(row, (value) => value ?? 0)).toStrictEqual(Row.of(0, 5, 0));
  expect(Object.keys(row)).toEqual(['1']);
});

test.each([Headers, URLSearchParams, FormData])('a repeated name is kept in %o', (Kind) => {
  const pairs = ['1', '2'].map((value) => ['a', value]);
  const expected = new Kind();
  for (const pair of pairs) expected.append(...pair);
  const renamed = mapSame(
    collect(new Map(pairs.map(([, value]) => [value, value])), Kind),
    ([, value]) => ['a', value],
  );
  expect([[...collect(pairs, Kind)], [...renamed]]).toEqual([[...expected], [...expected]]);
});

test('collect builds a map that takes only its own kind of key', () => {
  class Caseless extends Map {
    set(key, value) {
      return super.set(key.toLowerCase(), value);
    }
    has(key) {
      return super.has(key.toLowerCase());
    }
  }
  expect([...collect(Object.entries({ a: 1, A: 2 }), Caseless)]).toEqual([['a', 2]]);
});

test('mapSame gives an array where the class cannot hold the results', () => {
  const keys = mapSame(new Map([['a', 1]]), ([key]) => key);
  expect([keys, mapSame(Int8Array.of(1), String), mapSame({ length: 1, 0: 1 }, double)]).toEqual([
    ['a'],
    ['1'],
    [2],
  ]);
});

test('mapSame keeps a generator lazy, with what it is sent and what it returns', () => {
  const doubled = mapSame(
    (function* () {
      return (yield 1) + (yield 2);
    })(),
    double,
  );
  expect([doubled.next(), doubled.next(10), doubled.next(20)].map(({ value }) => value)).toEqual([
    2, 4, 30,
  ]);
});

test.each([
  [() => collect(1, Set), 'collect: expected a synchronous range'],
  [() => collect([], 'Set'), 'collect: expected a function'],
  [() => collect([1], Map), 'collect: expected a [key, value] pair'],
  [
    () =>
      collect(
        [1],
        class extends Set {
          add() {}
        },
      ),
    'collect: expected a class that keeps all its elements',
  ],
  [() => mapSame(null, double), 'mapSame: expected a synchronous range'],
  [() => mapSame([]), 'mapSame: expected a function'],
  [
    () =>
      mapSame(
        new Map([
          [1, 1],
          [2, 2],
        ]),
        ([, value]) => [0, value],
      ),
    'mapSame: expected a different key',
  ],
])('bad input %#', (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});
