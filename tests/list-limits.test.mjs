// How long a list can be.
import { expect, test } from 'vitest';
import { asType, upTo, wrongCases } from './support/list-cases.mjs';

const second = 'interface Second extends Template<[unknown, unknown]> { type: this[1] }';
const tooLong = (limit) => `CompileError<'the list has more than ${limit} elements: split it'>`;
const lists = [
  second,
  ...[1000, 1001, 4500, 9000, 9001].map((length) => `type L${length} = ${asType(upTo(length))};`),
];

test('lists work up to their limit', async () => {
  const cases = [
    ['List.Reverse<L9000>', upTo(9000).toReversed()],
    ['List.Transform<L9000, SetTemplate>[8999]', 'Set<8999>'],
    ['List.Count<L9000, Constant<true>>', 9000],
    ['List.Fold<L9000, null, Second>', 8999],
    ['List.IndexOf<L9000, 8999>', 8999],
    ['List.All<L9000, Constant<true>>', true],
    ['List.Drop<L9000, 8998>', [8998, 8999]],
    ['List.At<L9000, -9000>', 0],
    ["List.Concat<[L4500, L4500]>['length']", 9000],
    ['List.Flatten<List.Zip<L4500, L4500>>[8999]', 4499],
    ['List.Unique<L1000>', 'L1000'],
    ['List.Sort<L1000, Constant<false>>', 'L1000'],
    ['List.Sort<L1000, Constant<true>>', upTo(1000).toReversed()],
  ];
  expect(await wrongCases(lists, cases, '7.1')).toEqual([]);
});

test('one element more is an error', async () => {
  const uses = [
    ...['Reverse', 'Flatten'].map((name) => `${name}<L9001>`),
    ...['Take', 'Drop', 'Slice', 'RemoveAt', 'Contains', 'IndexOf'].map(
      (name) => `${name}<L9001, 1>`,
    ),
    ...[
      'Transform',
      'Filter',
      'Partition',
      'Count',
      'Find',
      'Any',
      'All',
      'FindIndex',
      'TakeWhile',
      'FlatMap',
      'GroupBy',
    ].map((name) => `${name}<L9001, Constant<true>>`),
    'Zip<L9001, L9001>',
    "Join<L9001, ''>",
    'Difference<[1], L9001>',
    'InsertAt<L9000, 0, 0>',
    'Fold<L9001, null, Second>',
    'Concat<[L9000, [1]]>',
    'Concat<[L9000, L9000, L9000]>',
    'Concat<[[...L9000, ...1[]], L4500]>',
    'Flatten<[L9000, [L9000]]>',
    `Concat<${asType(upTo(9001).map(() => []))}>`,
  ];
  const cases = [
    ...uses.map((use) => [`List.${use}`, tooLong(9000)]),
    ['List.Unique<L1001>', tooLong(1000)],
    ['List.Sort<L1001, Constant<false>>', tooLong(1000)],
  ];
  expect(await wrongCases(lists, cases, '7.1')).toEqual([]);
});
