import { anyAsyncRange, iteratorCategory, reversed, transformed, view } from 'metakind/runtime';
import { expect, test, vi } from 'vitest';

// It shows an index only once it holds something.
class Shelf {
  length = 0;
  push(item) {
    this[this.length++] = item;
  }
  *[Symbol.iterator]() {
    for (let index = 0; index < this.length; index += 1) yield this[index];
  }
}

test('an indexed view follows its source, and cannot change it', () => {
  const items = [];
  const [forwards, backwards] = [view(items), reversed(items)];
  expect(iteratorCategory(forwards)).toBe('random-access');
  items.push('a', 'b');
  expect([forwards.length, forwards.size, forwards[1], backwards[1]]).toEqual([2, 2, 'b', 'a']);
  expect([forwards[2], forwards[-1], forwards['01'], forwards.push]).toEqual(
    Array(4).fill(undefined),
  );
  expect(() => (forwards[0] = 'z')).toThrow(TypeError);
  expect(() => (forwards.length = 0)).toThrow(TypeError);
  expect(items).toEqual(['a', 'b']);
});

test('a view of an empty array-like has all that its type promised', () => {
  const shelf = new Shelf();
  const backwards = reversed(view(shelf));
  expect([backwards.length, [...backwards]]).toEqual([0, []]);
  shelf.push(1);
  shelf.push(2);
  expect([backwards[0], [...backwards], iteratorCategory(backwards)]).toEqual([
    2,
    [2, 1],
    'random-access',
  ]);
});

test('a view of an empty list gains no index when the list fills', () => {
  const items = [];
  const list = view({
    get length() {
      return items.length;
    },
    [Symbol.iterator]: () => items.values(),
  });
  const backwards = reversed(list);
  items.push('a', 'b');
  expect([iteratorCategory(list), [...backwards], 0 in list]).toEqual([
    'forward',
    ['b', 'a'],
    false,
  ]);
});

test('the size is the number of elements', () => {
  const linked = { [Symbol.iterator]: () => [1, 2].values(), reversed: () => [2, 1] };
  expect(['a😀', linked, new Set([1, 2])].map((range) => view(range).size)).toEqual([2, 2, 2]);
});

test('transformed changes only what is read, and gives its function the element alone', () => {
  const change = vi.fn((value) => value * 10);
  const tens = transformed([1, 2, 3], change);
  expect([iteratorCategory(tens), reversed(tens)[0], change.mock.calls]).toEqual([
    'random-access',
    30,
    [[3]],
  ]);
});

test('transformed closes its source on an early exit or a throw', () => {
  const cursor = { next: () => ({ value: 1 }), return: vi.fn(() => ({})) };
  const change = vi.fn(String);
  const [first] = transformed(cursor, change);
  expect(() => [...transformed(cursor, () => expect.fail('thrown'))]).toThrow('thrown');
  expect([first, change.mock.calls.length, cursor.return.mock.calls.length]).toEqual(['1', 1, 2]);
});

test('anyAsyncRange awaits each element, and closes its source', async () => {
  const cursor = { next: async () => ({ value: Promise.resolve(1) }), return: vi.fn(() => ({})) };
  const steps = anyAsyncRange(cursor)[Symbol.asyncIterator]();
  expect(await steps.next()).toEqual({ done: false, value: 1 });
  await steps.return();
  expect(cursor.return).toHaveBeenCalledOnce();
});

test.each([
  [() => view(1), 'view: expected a synchronous range'],
  [() => reversed(new Set()), 'reversed: expected a range with an index or a reversed() method'],
  [() => reversed('ab'), 'reversed: expected a range with an index'],
  [() => reversed(''), 'reversed: expected a range with an index'],
  [() => transformed([], 'trim'), 'transformed: expected a function, but got string'],
  [() => anyAsyncRange(null), 'anyAsyncRange: expected a range, but got null'],
])('bad input %#', (call, message) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(message);
});
