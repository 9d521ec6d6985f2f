import { anyRange } from 'metakind/runtime';
import { expect, test, vi } from 'vitest';

test('it is lazy, and repeats if its source does', () => {
  const source = { length: 1, 0: 'a' };
  const range = anyRange(source);
  Object.assign(source, { length: 3, 2: 'c' });
  expect([[...range], [...range]]).toEqual([
    ['a', undefined, 'c'],
    ['a', undefined, 'c'],
  ]);
});

test('a one-pass source is read once', () => {
  const range = anyRange([1, 2].values());
  expect([[...range], [...range]]).toEqual([[1, 2], []]);
});

test('an iterable is iterated, even if it looks like an empty array-like', () => {
  const queue = { length: 0, [Symbol.iterator]: () => ['a'].values() };
  expect([...anyRange(queue)]).toEqual(['a']);
});

test('it hides its source', () => {
  expect(Reflect.ownKeys(anyRange([1]))).toEqual([Symbol.iterator]);
});

test('an early exit reaches the source', () => {
  const cursor = { next: () => ({ value: 1 }), return: vi.fn(() => ({ done: true })) };
  const [bare] = anyRange(cursor);
  const [iterated] = anyRange({ [Symbol.iterator]: () => cursor });
  const [unclosable] = anyRange({ next: cursor.next });
  expect([bare, iterated, unclosable, cursor.return.mock.calls.length]).toEqual([1, 1, 1, 2]);
});

test.each([
  [async () => ({ value: 1 }), '[object Promise]'],
  [() => {}, 'undefined'],
])('a next that gives no step throws, instead of looping for ever', (next, described) => {
  expect(() => anyRange({ next })[Symbol.iterator]().next()).toThrow(
    new TypeError(`expected next() to return { done, value }, but got ${described}`),
  );
});

test('what is no range throws at once', () => {
  expect(() => anyRange(42)).toThrow(/^anyRange: expected a synchronous range/);
});

test('a throw reaches a bare iterator that takes one', () => {
  const next = () => ({ value: 1 });
  const cursor = anyRange({ next, throw: (error) => ({ value: error }) })[Symbol.iterator]();
  expect(cursor.throw('caught')).toEqual({ done: false, value: 'caught' });
  expect(anyRange({ next })[Symbol.iterator]().throw).toBeUndefined();
});
