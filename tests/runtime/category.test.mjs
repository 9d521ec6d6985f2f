import { runInNewContext } from 'node:vm';
import { iteratorCategory } from 'metakind/runtime';
import { expect, test } from 'vitest';
import { realValues } from '../../type-tests/runtime/real-values.ts';

const weakestFirst = ['input', 'forward', 'bidirectional', 'random-access', 'contiguous'];
const iterable = (members) => ({ [Symbol.iterator]: () => [1, 2].values(), ...members });

test.each(realValues)('$name is never weaker than its type says', ({ range, category }) => {
  expect(weakestFirst.indexOf(iteratorCategory(range))).toBeGreaterThanOrEqual(
    weakestFirst.indexOf(category),
  );
});

test('a value is stronger than its type only where the type hides something', () => {
  const stronger = realValues.filter(({ range, category }) => iteratorCategory(range) !== category);
  expect(stronger.map(({ name }) => name)).toEqual([
    'an Immutable.Seq',
    'an array typed as an Iterable',
  ]);
});

test('values from another realm', () => {
  const foreign = runInNewContext(
    "[new Int8Array(1), [1], new Set(), new String('a'), [].values()]",
  );
  expect(Array.from(foreign, iteratorCategory)).toEqual([
    'contiguous',
    'random-access',
    'forward',
    'forward',
    'input',
  ]);
});

test.each([
  ['a length without an index', iterable({ length: 2 }), 'forward'],
  ['a length and an index past it', iterable({ length: 2, 7: 'a' }), 'forward'],
  ['a reversed() that is a flag', iterable({ size: 2, reversed: () => false }), 'forward'],
  ['a size method', iterable({ size: () => 2 }), 'forward'],
  ['a size that is no number', iterable({ size: 'large' }), 'input'],
  ['a next that is data', iterable({ size: 2, next: {} }), 'forward'],
  [
    'an iterator with a size and reversed',
    iterable({ size: 2, next() {}, reversed() {} }),
    'input',
  ],
  ['an iterable function', Object.assign(() => {}, iterable()), 'input'],
  ['an array of holes', Object.assign([], { length: 2 }), 'random-access'],
  ['an empty list without an index', iterable({ length: 0 }), 'forward'],
  ['an iterator that counts with its length', { length: 0, next() {} }, 'input'],
  [
    'no arguments',
    (function () {
      return arguments;
    })(),
    'random-access',
  ],
  ['an empty array-like', { length: 0 }, 'random-access'],
  ['an inherited undefined element', Object.create({ length: 1, 0: undefined }), 'random-access'],
  [
    'a proxy that only answers reads',
    new Proxy({}, { get: (_, key) => ({ length: 1, 0: 'a' })[key] }),
    'random-access',
  ],
])('%s', (_, range, category) => {
  expect(iteratorCategory(range)).toBe(category);
});

test('it does not start an iteration', () => {
  const untouchable = {
    [Symbol.iterator]: () => expect.unreachable(),
    next: () => expect.unreachable(),
  };
  expect(iteratorCategory(untouchable)).toBe('input');
});

test.each([
  [null, 'null'],
  [undefined, 'undefined'],
  [42, 'number'],
  [() => {}, 'function'],
  [{ length: 2 }, '[object Object]'],
  [{ length: -1, 0: 'a' }, '[object Object]'],
  [{ length: 0.5, 0: 'a' }, '[object Object]'],
  [new DataView(new ArrayBuffer(1)), '[object DataView]'],
  [(async function* () {})(), 'an async iterable'],
  [{ length: 0, [Symbol.asyncIterator]() {} }, 'an async iterable'],
])('%o is no range', (value, described) => {
  expect(() => iteratorCategory(value)).toThrow(
    new TypeError(
      `iteratorCategory: expected a synchronous range (an iterable, an iterator or an array-like), but got ${described}`,
    ),
  );
});
