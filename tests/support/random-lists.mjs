// Random lists, with the expected results from plain array code.
import fc from 'fast-check';
import { asType, upTo } from './list-cases.mjs';

const SEED = 20_261_221;
// Both sides of every boundary: a block of 10, each level of the tree, and the pause in a merge.
const LENGTHS = [
  0, 1, 2, 9, 10, 11, 19, 20, 21, 99, 100, 101, 109, 110, 111, 199, 200, 201, 999, 1000, 1001,
];
const SORTED_LENGTHS = [0, 1, 2, 3, 7, 8, 9, 10, 11, 31, 32, 33, 100, 513];

const element = fc.oneof(
  { weight: 6, arbitrary: fc.nat(60).map(String) },
  { weight: 3, arbitrary: fc.nat(60).map((n) => `'s${n}'`) },
  {
    weight: 1,
    arbitrary: fc.constantFrom('any', 'never', 'unknown', 'boolean', 'Date', 'number[]'),
  },
);
const listOf = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const sample = (arbitrary, salt) => fc.sample(arbitrary, { seed: SEED + salt, numRuns: 1 })[0];

const isText = (item) => item.startsWith("'") || item === 'any' || item === 'never';
const edges = (length) =>
  [0, 9, 10, 99, 100, 999, 1000, length - 1].filter((index) => index >= 0 && index < length);

function casesFor(name, items) {
  const { length } = items;
  const cut = sample(fc.nat(length + 2), length);
  const wanted = sample(element, length + 1);
  const [texts, others] = [items.filter(isText), items.filter((item) => !isText(item))];
  return [
    [`List.Size<${name}>`, length],
    [`List.Reverse<${name}>`, items.toReversed()],
    [`List.Transform<${name}, SetTemplate>`, items.map((item) => `Set<${item}>`)],
    [`List.Filter<${name}, Text>`, texts],
    [`List.Partition<${name}, Text>`, [texts, others]],
    [`List.Count<${name}, Text>`, texts.length],
    [`List.Find<${name}, Text, null>`, texts[0] ?? 'null'],
    [`[List.Any<${name}, Text>, List.All<${name}, Text>]`, [texts.length > 0, others.length === 0]],
    [
      `[List.IndexOf<${name}, ${wanted}>, List.Contains<${name}, ${wanted}>]`,
      [items.indexOf(wanted), items.includes(wanted)],
    ],
    [
      `List.Zip<${name}, List.Reverse<${name}>>`,
      items.map((item, index) => [item, items.at(-1 - index)]),
    ],
    [`List.Concat<[${name}, [0], ${name}]>`, [...items, 0, ...items]],
    [
      `List.Fold<${asType(upTo(length))}, '', Join>`,
      `'${upTo(length)
        .map((index) => `${index},`)
        .join('')}'`,
    ],
    ...laterCases(name, items, cut),
    ...(length <= 1000 ? [[`List.Unique<${name}>`, [...new Set(items)]]] : []),
    ...[cut, ...edges(length)].flatMap((count) => [
      [`List.Take<${name}, ${count}>`, items.slice(0, count)],
      [`List.Drop<${name}, ${count}>`, items.slice(count)],
    ]),
    ...edges(length).flatMap((index) => [
      [
        `[List.At<${name}, ${index}>, List.At<${name}, ${index - length}>]`,
        [items[index], items[index]],
      ],
      [`List.IndexOf<${name}Indices, ${index}>`, index],
    ]),
  ];
}

function laterCases(name, items, cut) {
  const { length } = items;
  const at = Math.min(cut, length - 1);
  const others = sample(listOf(element, 20), length + 2);
  const failure = items.findIndex((item) => !isText(item));
  const [end, indices] = [failure < 0 ? length : failure, upTo(length)];
  const byUnits = (units) => indices.filter((index) => index % 10 === units);
  return [
    [`List.Repeat<0, ${length}>`, indices.map(() => 0)],
    [`List.Iota<${length}>`, indices],
    [`List.Slice<${name}, ${-cut - 1}, ${length - 1}>`, items.slice(-cut - 1, length - 1)],
    [`List.Slice<${name}, 1, ${-cut - 1}>`, items.slice(1, -cut - 1)],
    [`List.FindIndex<${name}, Text>`, items.findIndex(isText)],
    [
      `[List.TakeWhile<${name}, Text>, List.DropWhile<${name}, Text>]`,
      [items.slice(0, end), items.slice(end)],
    ],
    [`List.FlatMap<${name}, Twice>`, items.flatMap((item) => [item, item])],
    [
      `List.ZipWith<${name}, ${name}Indices, M.TupleTemplate>`,
      items.map((item, index) => [item, index]),
    ],
    [`List.Difference<${name}, ${asType(others)}>`, items.filter((item) => !others.includes(item))],
    [
      `List.Intersection<${name}, ${asType(others)}>`,
      items.filter((item) => others.includes(item)),
    ],
    [
      `List.Product<[${name}, [0, 1]]>`,
      items.flatMap((item) => [
        [item, 0],
        [item, 1],
      ]),
    ],
    [`List.Join<${name}Indices, '-'>`, `'${indices.join('-')}'`],
    [
      `List.GroupBy<${name}Indices, Units>`,
      `{ ${indices.slice(0, 10).map((units) => `${units}: ${asType(byUnits(units))}`)} }`,
    ],
    [
      `M.Members.FromEntries<List.Zip<${name}Indices, ${name}>>`,
      `{ ${items.map((item, index) => `${index}: ${item}`)} }`,
    ],
    ...(length > 201 ?
      []
    : [
        [`List.UniqueBy<${name}Indices, Units>`, indices.slice(0, 10)],
        [`List.SortBy<${name}Indices, Units>`, upTo(10).flatMap(byUnits)],
        [`M.Union.ToList<${name}Indices[number]>`, indices],
      ]),
    ...(length === 0 ?
      []
    : [
        [`List.SetAt<${name}, ${at}, null>`, items.with(at, 'null')],
        [`List.InsertAt<${name}, ${at - length}, null>`, items.toSpliced(at, 0, 'null')],
        [`List.RemoveAt<${name}, ${at}>`, items.toSpliced(at, 1)],
      ]),
  ];
}

export const declarations = [
  'interface Twice extends Template<[unknown]> { type: [this[0], this[0]] }',
  'type UnitsOf<Text> = Text extends `${string}${infer Rest}` ? Rest extends "" ? Text extends `${infer N extends number}` ? N : never : UnitsOf<Rest> : never;',
  'interface Units extends Template<[number]> { type: UnitsOf<`${this[0]}`> }',
  'type Text = ConvertibleTo<string>;',
  'interface Join extends Template<[string, number]> { type: `${this[0]}${this[1]},` }',
  'interface Above { 0: 1 | 2 | 3; 1: 2 | 3; 2: 3; 3: never }',
  'interface ByRank extends Template<[[keyof Above, number], [keyof Above, number]]> { type: this[1][0] extends Above[this[0][0]] ? true : false }',
];
export const cases = [];

for (const length of LENGTHS) {
  const items = sample(listOf(element, length), length);
  declarations.push(
    `type L${length} = ${asType(items)}; type L${length}Indices = ${asType(upTo(length))};`,
  );
  cases.push(...casesFor(`L${length}`, items));
}

for (const length of SORTED_LENGTHS) {
  const jobs = sample(listOf(fc.nat(3), length), length).map((rank, id) => [rank, id]);
  cases.push([`List.Sort<${asType(jobs)}, ByRank>`, jobs.toSorted(([a], [b]) => a - b)]);
}

const numbers = fc.oneof(
  fc.integer({ min: -200, max: 200 }),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
);
for (const items of fc.sample(
  listOf(
    numbers.map((n) => n + 0),
    12,
  ),
  { seed: SEED, numRuns: 10 },
)) {
  cases.push([`List.Sort<${asType(items)}, M.Less>`, items.toSorted((a, b) => a - b)]);
}
for (const items of fc.sample(listOf(fc.string({ maxLength: 3 }), 12), {
  seed: SEED,
  numRuns: 10,
})) {
  const literals = (texts) => texts.map((text) => JSON.stringify(text));
  cases.push([`List.Sort<${asType(literals(items))}, M.Less>`, literals(items.toSorted())]);
}

const { nested } = fc.letrec((tie) => ({
  nested: fc.array(fc.oneof({ maxDepth: 4 }, element, tie('nested')), { maxLength: 12 }),
}));
for (const items of fc.sample(nested, { seed: SEED, numRuns: 25 })) {
  cases.push([`List.Flatten<${asType(items)}>`, items.flat(Infinity)]);
}
