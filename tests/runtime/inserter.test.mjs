import { Readable, Transform } from 'node:stream';
import Immutable from 'immutable';
import { LRUCache } from 'lru-cache';
import { inserter } from 'metakind/runtime';
import { expect, test } from 'vitest';

test('it adds one element, whatever else forEach passes', () => {
  const [array, set, map] = [[], new Set(), new Map()];
  [[1], [1]].forEach(inserter(array));
  [1, 1].forEach(inserter(set));
  [
    ['a', 1],
    ['a', 2],
  ].forEach(inserter(map));
  expect([array, [...set], [...map]]).toEqual([[[1], [1]], [1], [['a', 2]]]);
});

test('push goes before add', () => {
  const both = Object.assign([], { add: () => expect.unreachable() });
  inserter(both)(1);
  expect([...both]).toEqual([1]);
});

test.each([
  ['List', Immutable.List([undefined]), 0],
  ['Set', Immutable.Set(), 1],
  ['Map', Immutable.Map(), ['a', 1]],
  ['Map with that key', Immutable.Map({ a: 0 }), ['a', 1]],
  ['container without a size', { push: () => ({ push() {} }) }, 1],
])('a persistent %s is refused', (_, container, value) => {
  expect(() => inserter(container)(value)).toThrow(/^inserter: expected a mutable container/);
});

test('a mutable container may return another container', () => {
  const children = [];
  const tree = { size: () => children.length, add: (name) => (children.push(name), { add() {} }) };
  inserter(tree)('leaf');
  const echo = { push: (value) => (children.push(value), value) };
  inserter(echo)([]);
  const fluent = { push: (value) => (children.push(value), fluent) };
  inserter(fluent)(1);
  expect(children).toEqual(['leaf', [], 1]);
});

test('a proxy may return its target', () => {
  const proxied = (target) =>
    new Proxy(target, {
      get: (_, key) => (typeof target[key] === 'function' ? target[key].bind(target) : target[key]),
    });
  const [set, map] = [new Set([1]), new Map([['a', 1]])];
  inserter(proxied(set))(1);
  inserter(proxied(map))(['a', 2]);
  expect([[...set], [...map]]).toEqual([[1], [['a', 2]]]);
});

test.each([null, 'text', {}, new Uint8Array(1)])('%o is no container', (value) => {
  expect(() => inserter(value)).toThrow(
    /^inserter: expected a container with push or add, or a map/,
  );
});

test.each([['ab'], [[1]], [[1, 2, 3]]])('a map does not take %o', (value) => {
  expect(() => inserter(new Map())(value)).toThrow(/^inserter: expected a \[key, value\] pair/);
});

test('a map takes an entry through set, whatever else it has', () => {
  class Stock extends Map {
    add(item, amount) {
      return this.set(item, (this.get(item) ?? 0) + amount);
    }
  }
  class Votes extends Map {
    add(name) {
      return this.set(name, (this.get(name) ?? 0) + 1);
    }
  }
  const cache = Object.assign(new LRUCache({ max: 2 }), {
    add: (_key, _amount) => expect.unreachable(),
  });
  const maps = [new Stock(), new Votes(), cache];
  for (const map of maps) inserter(map)(['a', 2]);
  inserter(maps[1])('a');
  expect(maps.map((map) => [...map])).toEqual([[['a', 2]], [['a', 3]], [['a', 2]]]);
});

test('a list with has, get and set takes a pair as an element', () => {
  const list = Immutable.List().asMutable();
  inserter(list)([0, 1]);
  expect([...list]).toEqual([[0, 1]]);
});

test.each([FormData, Headers, URLSearchParams])('%o keeps a repeated key', (Kind) => {
  const [form, entries] = [
    new Kind(),
    [
      ['set-cookie', '1'],
      ['set-cookie', '2'],
    ],
  ];
  entries.forEach(inserter(form));
  expect([...form]).toEqual(entries);
});

test('a transform is written to, and a readable stream pushed to', () => {
  const doubler = new Transform({ objectMode: true, transform: (n, _, done) => done(null, n * 2) });
  const source = new Readable({ objectMode: true, read() {} });
  for (const stream of [doubler, source]) inserter(stream)(1);
  expect([doubler.read(), source.read()]).toEqual([2, 1]);
});
