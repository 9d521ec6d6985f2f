// No function loses an element silently: it gives them all, or throws a TypeError.
import fc from 'fast-check';
import {
  anyAsyncRange,
  anyRange,
  collect,
  dispatch,
  inserter,
  iteratorCategory,
  mapSame,
  reversed,
  transformed,
  view,
} from 'metakind/runtime';
import { describe, expect, test } from 'vitest';
import { classes, maps, outputs, sequences } from '../support/collections.mjs';

const numbers = fc.uniqueArray(fc.integer({ min: -99, max: 99 }), { maxLength: 8 });
const forAll = (check) =>
  fc.assert(
    fc.asyncProperty(numbers, async (items) => void (await check(items))),
    { seed: 1, numRuns: 30, examples: [[[]]] },
  );
const sorted = (range) => [...range].toSorted((a, b) => a - b);
const next = (item) => item + 1;

function unlessRefused(make, check) {
  let made;
  try {
    made = make();
  } catch (error) {
    return expect(error).toBeInstanceOf(TypeError);
  }
  return check(made);
}

describe.each(Object.entries(sequences))('%s', (name, make) => {
  test('is read whole', () =>
    forAll(async (items) => {
      const awaited = [];
      for await (const item of anyAsyncRange(make(items))) awaited.push(item);
      const dispatched = dispatch(make(items), {
        'random-access': (range) =>
          Array.from({ length: range.length }, (_, index) => range[index]),
        bidirectional: (range) => [...range.reversed()].toReversed(),
        input: (range) => [...range],
      });
      const ways = [
        awaited,
        dispatched,
        [...anyRange(make(items))],
        [...view(make(items))],
        collect(make(items), Array),
      ];
      expect(ways).toEqual(ways.map(() => items));
      expect([...transformed(make(items), next)]).toEqual(items.map(next));
      unlessRefused(
        () => reversed(make(items)),
        (range) => expect([...range]).toEqual(items.toReversed()),
      );
    }));

  test('keeps its category in a view', () => {
    const category = iteratorCategory(make([1, 2])).replace('contiguous', 'random-access');
    expect(iteratorCategory(transformed(view(make([1, 2])), next))).toBe(category);
  });

  test('is mapped whole and in order', () =>
    forAll((items) => {
      const check = (made) => expect([...anyRange(made)]).toEqual(items.map(next));
      if (/capacity|Queue|LinkedList/.test(name))
        unlessRefused(() => mapSame(make(items), next), check);
      else check(mapSame(make(items), next));
    }));
});

describe.each(Object.entries(maps))('%s', (name, make) => {
  test('is mapped whole', () =>
    forAll((items) => {
      const mapped = () => mapSame(make(items), ([key, text]) => [next(key), text]);
      const check = (made) =>
        expect(new Map(made)).toEqual(new Map(items.map((item) => [next(item), `${item}`])));
      if (name === 'LRUCache') unlessRefused(mapped, check);
      else check(mapped());
    }));
});

test.each(classes.map((Kind) => [Kind.name, Kind]))('%s collects all or refuses', (_, Kind) =>
  forAll((items) =>
    unlessRefused(
      () => collect(items, Kind),
      (made) => expect(sorted(anyRange(made))).toEqual(sorted(items)),
    ),
  ),
);

test.each(Object.entries(outputs))('%s takes all or refuses', (_, [make, read = (all) => all]) =>
  forAll((items) => {
    const output = make();
    unlessRefused(
      () => items.forEach(inserter(output)),
      () => expect(sorted(read(output))).toEqual(sorted(items)),
    );
  }),
);
