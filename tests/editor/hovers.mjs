// A hover prints `any` for what the compiler cannot write, such as a nameless type that contains itself.
import { expect, test } from 'vitest';
import { formsOf } from '../positions/places.mjs';
import { qualified, rows } from '../positions/rows.mjs';
import { deepTypes } from '../support/deep-types.mjs';
import { askAtCarets } from './language-service.mjs';

const countOfAny = (hover) => hover.match(/\bany\b/g)?.length ?? 0;

/** The types whose hover shows more of `any` than the hover of the type that is expected. */
async function withFalseAny(version, pairs) {
  const source = [
    'interface Thread { at: Date; replies: Thread[]; parent?: Thread }',
    'type Loose = Date | Loose[] | Map<string, Loose> | { [key: string]: Loose };',
    'type Tree = [Date, Tree[]];',
    'interface Graph { at: Date; edges: Map<string, Graph> }',
    ...pairs.map(
      ([parameters, type, expected], index) =>
        `declare function show${index}${parameters}(‸shown: ${type}, ‸expected: ${expected}): void;`,
    ),
  ].join('\n');
  const hovers = await askAtCarets(version, qualified(source), 'hoverAt');
  return pairs.flatMap(([, type], index) =>
    countOfAny(hovers[2 * index]) > countOfAny(hovers[2 * index + 1]) ?
      [`${type} shows as ${hovers[2 * index]}`]
    : [],
  );
}

/** Declares the tests for one compiler. */
export function testHovers(version) {
  test('no hover shows an any that is not there', async () => {
    const forms = rows.filter(({ isOpForm }) => !isOpForm).map((row) => formsOf(row)[0]);
    const pairs = [
      ...forms.map(({ output, sample, gives }) => [
        '',
        output.replaceAll(/\bT\b/g, () => sample),
        gives,
      ]),
      ...forms
        .filter(({ isPlain }) => !isPlain)
        .map(({ parameter, output, subject }) => [`<${parameter}>`, output, subject.limit]),
      ...['Replace<Thread, Date, string>', 'ReplaceIf<Thread, SameAs<Date>, SetTemplate>'].map(
        (type) => ['', type, 'Thread'],
      ),
      ...['Thread', 'Loose', 'Tree', 'Graph'].flatMap((model) =>
        Object.values(deepTypes).map((type) => ['', type.replace('#', model), model]),
      ),
    ];
    expect(await withFalseAny(version, pairs)).toEqual([]);
  });

  test('the check sees a false any', async () => {
    const pairs = [['', 'ReturnType<typeof JSON.parse>[]', 'unknown[]']];
    expect(await withFalseAny(version, pairs)).toHaveLength(1);
  });
}
