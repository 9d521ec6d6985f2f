import { dispatch } from 'metakind/runtime';
import { expect, test } from 'vitest';

const categories = ['input', 'forward', 'bidirectional', 'random-access', 'contiguous'];
const arrayLike = { length: 2, 0: 1, 1: 2 };
const ranges = {
  input: () => ({
    next: (
      (source) => () =>
        source.next()
    )([1, 2].values()),
  }),
  forward: () => new Set([1, 2]),
  bidirectional: () => ({ [Symbol.iterator]: () => [1, 2].values(), reversed: () => [2, 1] }),
  'random-access': () => arrayLike,
  contiguous: () => Uint8Array.of(1, 2),
};

// Each uses all that its category promises.
const readers = {
  input: (items) => [...items],
  forward: (items) => [...items].slice(0, 1).concat([...items].slice(1)),
  bidirectional: (items) => [[...items][0], [...items.reversed()][0]],
  'random-access': (items) => [items[0], items[items.length - 1]],
  contiguous: (items) => [...new Uint8Array(items.buffer)],
};

test.each(categories.flatMap((range) => categories.map((handler) => [range, handler])))(
  'a %s range with a %s handler',
  (range, handler) => {
    const named = (name) => [name, (items) => [name, readers[name](items)]];
    const supported = categories.indexOf(handler) <= categories.indexOf(range);
    expect(dispatch(ranges[range](), Object.fromEntries(['input', handler].map(named)))).toEqual([
      supported ? handler : 'input',
      [1, 2],
    ]);
  },
);

test('a range that has the operations is passed as it is', () => {
  const range = [1];
  expect(dispatch(range, { input: (items) => items })).toBe(range);
});

test('a string goes by code points, and never to an indexed handler', () => {
  expect(
    dispatch('a😀', { input: (items) => [...items], 'random-access': () => 'indexed' }),
  ).toEqual(['a', '😀']);
});

test('an array-like that is also an iterator can be read twice', () => {
  const cursor = Object.assign([1, 2].values(), arrayLike);
  expect(dispatch(cursor, { input: () => [], forward: readers.forward })).toEqual([1, 2]);
});

test('an undefined handler is no handler', () => {
  expect(dispatch([], { input: () => 'input', forward: undefined })).toBe('input');
});

test.each([
  [undefined, 'input handler to be a function, but got undefined'],
  [{ forward() {} }, 'input handler to be a function, but got undefined'],
  [{ input() {}, contiguous: 1 }, 'contiguous handler to be a function, but got number'],
])('bad handlers: %o', (handlers, message) => {
  expect(() => dispatch([], handlers)).toThrow(new TypeError(`dispatch: expected the ${message}`));
});

test('what is no range', () => {
  expect(() => dispatch({}, { input() {} })).toThrow(/^dispatch: expected a synchronous range/);
});

test('reversed() is tried only for a handler that needs it', () => {
  const scale = Object.assign(new Set([1]), { reversed: () => false });
  expect(dispatch(scale, { input: () => 'input', bidirectional: readers.bidirectional })).toBe(
    'input',
  );
  const costly = Object.assign(new Set([1]), { reversed: () => expect.unreachable() });
  expect(dispatch(costly, { input: () => 'input', forward: () => 'forward' })).toBe('forward');
});
