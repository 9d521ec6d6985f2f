// A list with optional or rest elements, against JavaScript on the fixed lists that it stands for.
import fc from 'fast-check';
import { isOutOfRange, onAnyList, spelt, tuple } from './counterparts.mjs';
import { alsoBehindAlias, isTrue } from './judge.mjs';

const elements = (maxLength) =>
  fc.array(fc.constantFrom('1', '2', '3', "'a'", "'b'"), { maxLength });

const shape = fc
  .record({ head: elements(2), optional: elements(2), rest: elements(1), tail: elements(2) })
  .filter(({ optional, rest }) => optional.length + rest.length > 0)
  .map((parts) => (parts.optional.length > 0 ? { ...parts, tail: [] } : parts));

const written = ({ head, optional, rest, tail }) =>
  tuple([
    ...head,
    ...optional.map((item) => `${item}?`),
    ...rest.map((item) => `...${item}[]`),
    ...tail,
  ]);

const instances = ({ head, optional, rest, tail }, longestRest) => [
  ...optional.map((_, count) => [...head, ...optional.slice(0, count)]),
  ...Array.from({ length: longestRest + 1 }, (_, count) => [
    ...head,
    ...optional,
    ...Array(count).fill(rest).flat(),
    ...tail,
  ]),
];

/** The results that are one slip away: an element lost, doubled, changed or moved. */
function neighbours(result, alphabet) {
  if (typeof result === 'boolean') return [!result];
  if (typeof result === 'number') return [result - 1, result + 1];
  if (!Array.isArray(result)) return [...alphabet, undefined];
  return [...result, 'the end'].flatMap((_, at) => [
    result.toSpliced(at, 1),
    result.toSpliced(at, 2, ...result.slice(at, at + 2).toReversed()),
    ...alphabet.flatMap((item) => [result.toSpliced(at, 0, item), result.toSpliced(at, 1, item)]),
  ]);
}

// The docs promise the exact set of results, except in these cases.
function isWider(use, { optional, rest }, result) {
  // No type says "at least 2".
  if (typeof result === 'number') return rest.length > 0;
  // An optional element may hold `undefined`.
  if (result === undefined) return optional.length > 0;
  return /^Slice<§, -\d, \d/.test(use);
}

function prediction([parts, i, j, choice]) {
  const all = Object.entries(onAnyList(i, j));
  const [use, counterpart] = all[choice % all.length];
  const { head, optional, tail } = parts;
  // No near miss is as long as the results for the longest rest, so those rule out all that can occur.
  const [results, possible] = [5, 12].map((most) => instances(parts, most).map(counterpart));
  const known = new Set(possible.map(spelt));
  const alphabet = [...new Set([...possible.flat(), '9'])].filter(
    (item) => typeof item === 'string',
  );
  const misses = results
    .flatMap((result) => neighbours(result, alphabet))
    .filter((miss) => !known.has(spelt(miss)) && !isWider(use, parts, miss));
  const positions = { head: head.length, room: head.length + optional.length, tail: tail.length };
  return {
    use,
    type: written(parts),
    fails: isOutOfRange(use, i, positions) || possible.every((result) => result === undefined),
    results: [...new Set(results.map(spelt))].join(' | '),
    misses: [...new Set(misses.map(spelt)), '9n', '[9n]'].join(' | '),
  };
}

const index = fc.integer({ min: -3, max: 3 });

export const openListLaws = [
  {
    name: 'an open list gives the results for the fixed lists that it stands for, and no others',
    about: ['list'],
    input: fc
      .tuple(fc.tuple(shape, index, index, fc.nat()).map(prediction), fc.nat(3))
      .filter(([{ fails }, die]) => !fails || die === 0)
      .map(([predicted]) => predicted),
    lines: ({ use, type, fails, results, misses }) =>
      alsoBehindAlias(`M.List.${use}`, { type, constraint: 'readonly unknown[]' }, (ours) =>
        fails ?
          isTrue(`Failed<${ours}>`)
        : `${isTrue(`Fits<${results}, ${ours}>`)} ${isTrue(`Fits<Extract<${misses}, ${ours}>, never>`)}`,
      ),
    reaches: (_, { fails }) => !fails,
  },
];
