// Random calls go through each wrapper and through the standard's behaviour. The calls that reach
// the source, their arguments, the steps and the errors must agree.
import { createRequire } from 'node:module';
import fc from 'fast-check';
import { anyAsyncRange, anyRange, mapSame, transformed, view } from 'metakind/runtime';
import { describe, expect, test } from 'vitest';
import { calls, drive, driveAsync, generatorOf, moves, scripted } from './scripted.mjs';

const fromPeers = createRequire(new URL('../../bench/package.json', import.meta.url));
const [Helpers, AsyncHelpers] = ['iterator', 'async-iterator'].map((name) =>
  fromPeers(`core-js-pure/actual/${name}`),
);

const settings = { seed: Number(process.env.LAW_SEED ?? 1), numRuns: 400 };
const scripts = (...more) => fc.array(moves(...more), { maxLength: 8 });
const someMethods = fc.subarray(['return', 'throw']);

const open = (range) => range[Symbol.iterator]();
const openAsync = (range) => anyAsyncRange(range)[Symbol.asyncIterator]();
const iterable = (iterator) => ({ [Symbol.iterator]: () => iterator });
const bare = (iterator) =>
  Object.fromEntries(
    ['next', 'return', 'throw'].map((name) => [name, iterator[name].bind(iterator)]),
  );
const same = (value) => value;
const failingAt = (bad) => (value) => {
  if (value === bad) throw new Error(`the callback failed at ${value}`);
  return `changed ${value}`;
};

/** Runs `ours` and `standard`, each with a log of its own, and compares all that they leave. */
const agree = (inputs, ours, standard) =>
  fc.assert(
    fc.asyncProperty(fc.record(inputs), async (input) => {
      const [ourLog, standardLog] = [[], []];
      expect([await ours(input, ourLog), ourLog]).toEqual([
        await standard(input, standardLog),
        standardLog,
      ]);
    }),
    settings,
  );

// The helpers have no `throw`, and drop both the arguments and the value that a source returns.
const plainCalls = calls('return').map((list) => list.map(([method]) => [method, []]));
const withoutResults = (outcomes) => outcomes.map((each) => (each.done ? 'done' : each));

const changing = {
  'transformed, over an iterator': (source, change) => open(transformed(source, change)),
  'transformed, over an iterable': (source, change) => open(transformed(iterable(source), change)),
  mapSame,
};
const unchanging = {
  anyRange: (source) => open(anyRange(source)),
  view: (source) => open(view(source)),
};

describe.each(Object.entries({ ...changing, ...unchanging }))('%s', (name, wrap) => {
  const changeOf = (bad) => (name in changing ? failingAt(bad) : same);

  test('agrees with Iterator.prototype.map', () => {
    const through = (make) => (input, log) =>
      withoutResults(
        drive(make(scripted(input.script, input.methods, log), changeOf(input.bad)), input.list),
      );
    return agree(
      { script: scripts('no step'), methods: someMethods, list: plainCalls, bad: fc.nat(8) },
      through(wrap),
      through((source, change) => Helpers.prototype.map.call(source, change)),
    );
  });

  test('agrees with a generator that is called directly', () =>
    agree(
      { script: scripts('catch', 'yield in finally'), list: calls('return', 'throw') },
      ({ script, list }, log) => drive(wrap(bare(generatorOf(script, log)), same), list),
      ({ script, list }, log) => drive(generatorOf(script, log), list),
    ));

  test('passes on each call as it was made, until the source finishes', () =>
    agree(
      { script: scripts(), list: calls('return', 'throw') },
      ({ script, list }, log) => {
        drive(wrap(scripted(script, ['return', 'throw'], log), same), list);
      },
      ({ script, list }, log) => {
        const source = scripted(script, ['return', 'throw'], log);
        list.every((call) => drive(source, [call])[0].done === false);
      },
    ));
});

test('transformed, over an array, agrees with Iterator.prototype.map while the array grows', () => {
  const through = (make) => (input) => {
    const items = Array.from({ length: input.length }, (_, index) => index);
    const iterator = make(items, failingAt(input.bad));
    const early = drive(iterator, input.list);
    items.push(10, 11);
    return withoutResults([...early, ...drive(iterator, input.list)]);
  };
  return agree(
    { length: fc.nat(4), list: plainCalls, bad: fc.nat(8) },
    through((items, change) => open(transformed(items, change))),
    through((items, change) => Helpers.prototype.map.call(items.values(), change)),
  );
});

describe('anyAsyncRange', () => {
  test.each([true, false])('agrees with AsyncIterator.prototype.map (async: %s)', (isAsync) => {
    const through = (make) => async (input, log) =>
      withoutResults(
        await driveAsync(make(scripted(input.script, input.methods, log, { isAsync })), input.list),
      );
    return agree(
      { script: scripts('no step', 'rejected element'), methods: someMethods, list: plainCalls },
      through(openAsync),
      // The helper wants a promise of a step, and awaits what its callback gives.
      through((source) => {
        const promising = { ...source, next: async () => source.next() };
        return AsyncHelpers.prototype.map.call(promising, same);
      }),
    );
  });

  test.each([true, false])('agrees with an async generator (overlapping: %s)', (overlaps) => {
    const through = (make) => (input, log) => {
      const source = (async function* () {
        return yield* generatorOf(input.script, log);
      })();
      return driveAsync(make(source), input.list, { overlaps });
    };
    return agree(
      { script: scripts('catch', 'yield in finally'), list: calls('return', 'throw') },
      through(openAsync),
      through(same),
    );
  });

  test('agrees with a synchronous generator that is called directly', () =>
    agree(
      { script: scripts('catch', 'yield in finally'), list: calls('return', 'throw') },
      ({ script, list }, log) => driveAsync(openAsync(generatorOf(script, log)), list),
      ({ script, list }, log) => drive(generatorOf(script, log), list),
    ));
});
