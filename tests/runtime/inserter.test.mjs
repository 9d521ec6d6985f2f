import Immutable from 'immutable';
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
