// What JavaScript does for each algorithm of `List`. A list is an array of types, as source text.
export const tuple = (items) => `[${items.join(', ')}]`;

/** The source text of a result: a list, a pair of lists, or a single type. */
export const spelt = (result) => (Array.isArray(result) ? tuple(result.map(spelt)) : `${result}`);

export const textPredicate = 'M.ConvertibleTo<string>';
export const isText = (type) => /^'|^(string|any|never|Side)$/.test(type);
const isOther = (type) => !isText(type);
const isSmall = (type) => ['1', '2'].includes(type);

/** The algorithms that take an open list too. `i` and `j` are indices, and `§` is the list. */
export const onAnyList = (i, j) => ({
  [`Take<§, ${Math.abs(i)}>`]: (list) => list.slice(0, Math.abs(i)),
  [`Drop<§, ${Math.abs(i)}>`]: (list) => list.slice(Math.abs(i)),
  [`Slice<§, ${i}>`]: (list) => list.slice(i),
  [`Slice<§, ${i}, ${j}>`]: (list) => list.slice(i, j),
  [`InsertAt<§, ${i}, 0>`]: (list) => list.toSpliced(i, 0, '0'),
  [`RemoveAt<§, ${i}>`]: (list) => list.toSpliced(i, 1),
  [`SetAt<§, ${i}, 0>`]: (list) => (list.at(i) ? list.with(i, '0') : list),
  [`At<§, ${i}>`]: (list) => list.at(i),
  'First<§>': (list) => list.at(0),
  'Last<§>': (list) => list.at(-1),
  'Size<§>': (list) => list.length,
  'Reverse<§>': (list) => list.toReversed(),
  'Concat<[[0], §]>': (list) => ['0', ...list],
  'Transform<§, M.TupleTemplate>': (list) => list.map((item) => `[${item}]`),
  [`Filter<§, ${textPredicate}>`]: (list) => list.filter(isText),
  [`Count<§, ${textPredicate}>`]: (list) => list.filter(isText).length,
  [`All<§, ${textPredicate}>`]: (list) => list.every(isText),
  [`Any<§, ${textPredicate}>`]: (list) => list.some(isText),
  'Contains<§, 1>': (list) => list.includes('1'),
  'Difference<§, [1, 2]>': (list) => list.filter((item) => !isSmall(item)),
  'Intersection<§, [1, 2]>': (list) => list.filter(isSmall),
});

const firstOther = (list) => (list.some(isOther) ? list.findIndex(isOther) : list.length);

/** Those that need a fixed list. */
export const onFixedLists = {
  'IndexOf<§, 1>': (list) => list.indexOf('1'),
  [`FindIndex<§, ${textPredicate}>`]: (list) => list.findIndex(isText),
  [`Find<§, ${textPredicate}, 0>`]: (list) => list.find(isText) ?? '0',
  [`Partition<§, ${textPredicate}>`]: (list) => [list.filter(isText), list.filter(isOther)],
  [`TakeWhile<§, ${textPredicate}>`]: (list) => list.slice(0, firstOther(list)),
  [`DropWhile<§, ${textPredicate}>`]: (list) => list.slice(firstOther(list)),
  'Unique<§>': (list) => [...new Set(list)],
  [`UniqueBy<§, ${textPredicate}>`]: (list) =>
    list.filter((item, index) => list.findIndex((each) => isText(each) === isText(item)) === index),
  'Zip<§, §>': (list) => list.map((item) => [item, item]),
  'FlatMap<§, M.TupleTemplate>': (list) => list,
  'Flatten<[§, [[0], §]]>': (list) => [...list, '0', ...list],
  'Fold<§, 0, M.MapTemplate>': (list) =>
    list.reduce((folded, item) => `Map<${folded}, ${item}>`, '0'),
  'Product<[§, [0, 1]]>': (list) =>
    list.flatMap((item) => [
      [item, '0'],
      [item, '1'],
    ]),
};

/** Whether a use names a position that a list lacks. `head` and `tail` count those that it has. */
export function isOutOfRange(use, index, { head, room = head, tail }) {
  if (use.startsWith('InsertAt')) return index < 0 ? -index > tail : index > head;
  return /^(Set|Remove)At/.test(use) && (index < 0 ? -index > tail : index >= room);
}
