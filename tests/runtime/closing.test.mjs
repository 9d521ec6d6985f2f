// What the differential test cannot reach: real sources that wait, and calls that no helper has.
import { EventEmitter, on } from 'node:events';
import { anyAsyncRange, anyRange, mapSame, transformed, view } from 'metakind/runtime';
import { expect, test, vi } from 'vitest';

const openAsync = (range) => anyAsyncRange(range)[Symbol.asyncIterator]();
const endless = (more) => ({ next: () => ({ done: false, value: 1 }), ...more });

test.each([0, 1, 3])(
  'return() removes the listener of events.on, with %i reads pending',
  async (count) => {
    const emitter = new EventEmitter();
    const events = openAsync(on(emitter, 'tick'));
    const pending = Array.from({ length: count }, () => events.next());
    const steps = await Promise.all([...pending, events.return(), events.next()]);
    expect(steps.map(({ done }) => done)).toEqual(Array(count + 2).fill(true));
    expect(emitter.listenerCount('tick')).toBe(0);
  },
);

test('throw() on events.on removes the listener, and rejects with what it was given', async () => {
  const [emitter, error] = [new EventEmitter(), new Error('disk full')];
  await expect(openAsync(on(emitter, 'tick')).throw(error)).rejects.toBe(error);
  expect(emitter.listenerCount('tick')).toBe(0);
});

test('return() cancels a stream that was never read', async () => {
  const cancel = vi.fn();
  await openAsync(new ReadableStream({ cancel })).return('enough');
  expect(cancel).toHaveBeenCalledWith('enough');
});

test('a read that never settles holds up no call after return()', async () => {
  const iterator = openAsync({ next: () => new Promise(() => {}) });
  void iterator.next();
  expect(await Promise.all([iterator.return(1), iterator.next()])).toEqual([
    { done: true, value: 1 },
    { done: true, value: undefined },
  ]);
});

test('reads that overlap reach the source one at a time', async () => {
  let page = 0;
  const pages = openAsync({
    next: async () => ({ value: (page = await Promise.resolve(page + 1)) }),
  });
  const steps = await Promise.all([pages.next(), pages.next(), pages.next()]);
  expect(steps.map(({ value }) => value)).toEqual([1, 2, 3]);
});

test('two calls of return() that overlap close the source once', async () => {
  const source = endless({ return: vi.fn(async () => ({ done: true })) });
  const iterator = openAsync(source);
  await Promise.all([iterator.return(), iterator.return()]);
  expect(source.return).toHaveBeenCalledOnce();
});

test.each([
  ['mapSame', (source) => mapSame(source, String)],
  ['anyAsyncRange', openAsync],
])('%s closes a source that has no throw(), and throws what it was given', async (_, wrap) => {
  const source = endless({ return: vi.fn(() => expect.fail('clean-up')) });
  const [iterator, error] = [wrap(source), new Error('disk full')];
  await expect(async () => iterator.throw(error)).rejects.toBe(error);
  expect([(await iterator.next()).done, source.return.mock.calls]).toEqual([true, [[]]]);
});

test('a callback that reads its own iterator is a TypeError, and closes the source', () => {
  const source = endless({ return: vi.fn(() => ({})) });
  const mapped = mapSame(source, () => mapped.next());
  expect(() => mapped.next()).toThrow(/from inside its own call/);
  expect(source.return).toHaveBeenCalledOnce();
});

test('an iterable whose steps are promises is a TypeError', () => {
  const promises = { [Symbol.iterator]: () => ({ next: async () => ({ value: 1 }) }) };
  expect(() => [...transformed(promises, String)]).toThrow(/but got \[object Promise]/);
});

test.each([view, anyRange])('a finished iterator stays finished when its source grows', (wrap) => {
  const items = { length: 0 };
  const iterator = wrap(items)[Symbol.iterator]();
  iterator.next();
  Object.assign(items, { 0: 'a', 1: 'b', length: 2 });
  expect(iterator.next().done).toBe(true);
});

test('a mapped iterator inherits what the built-in iterators do', () => {
  const builtIn = Object.getPrototypeOf(Object.getPrototypeOf(new Set().values()));
  const mapped = mapSame(endless(), String);
  expect([builtIn.isPrototypeOf(mapped), mapped[Symbol.iterator]() === mapped]).toEqual([
    true,
    true,
  ]);
});
