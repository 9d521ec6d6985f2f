// A conditional can be decided too early where it is declared. Then an alias gives another result.
import fc from 'fast-check';
import { anyType, forms, lists, objects } from './grammar.mjs';
import { isTrue } from './judge.mjs';

const ofAnything = [
  'IsAny',
  'IsNever',
  'IsUnknown',
  'IsUnion',
  'IsTuple',
  'IsCompileError',
  'IsReadonly',
  'AddReadonly',
  'RemoveReadonly',
  'ValueType',
  'AsyncValueType',
  'DeepValueType',
  'KeyType',
  'MappedType',
  'IteratorType',
  'IteratorCategory',
  'OutputValueType',
  'ArgsOf',
  'TemplateOf',
]
  .map((name) => `${name}<§>`)
  .concat(
    [
      'IsSame<§, string>',
      'Diff<§, 1[]>',
      'IsSame<§, §>',
      'IsEquivalent<§, 1[]>',
      'IsConvertible<§, object>',
    ],
    [
      "HasMember<§, 'a'>",
      "MemberType<§, 'length', 0>",
      "HasMethod<§, 'push'>",
      'IsInvocable<§, []>',
    ],
    [
      'InvokeResult<§, []>',
      'Default<§, 0>',
      'Apply<M.SetTemplate, [§]>',
      'Pipe<§, [M.SetTemplate]>',
    ],
    ['Satisfies<§, M.RangeOf<string>>', "HasCategory<§, 'forward'>", 'Rebind<§, [0]>'],
    ['RebindValue<§, 0>', 'IsSpecializationOf<§, M.SetTemplate>', 'Replace<§, string, 0>'],
    ['ReplaceIf<§, M.ConvertibleTo<number>, M.SetTemplate>', 'Descend<§, M.SetTemplate>'],
    ['Apply<M.Lambda<[§, M._1]>, [0]>', 'Requires<§, M.ConvertibleTo<object>>'],
    [
      'Match<§, [M.Case<M._1[], M._1>, M.Case<M._1, Set<M._1>>]>',
      'IsConstructible<§, []>',
      'List.Repeat<§, 2>',
    ],
    [
      'Union.Size<§>',
      'Union.ToList<§>',
      'Union.ToIntersection<§>',
      'Union.Transform<§, M.SetTemplate>',
    ],
    ['Filter', 'All', 'Any'].map((name) => `Union.${name}<§, M.ConvertibleTo<string>>`),
  );

const ofObjects = ['Transform', 'Filter', 'Keys', 'All', 'Any'].map(
  (name) => `Members.${name}<§, M.ConvertibleTo<string>>`,
);

const ofLists = [
  ...['Size', 'First', 'Last', 'Reverse', 'Flatten', 'Unique'].map((name) => `${name}<§>`),
  ...['At', 'Take', 'Drop', 'Contains', 'IndexOf', 'Slice', 'RemoveAt'].map(
    (name) => `${name}<§, 1>`,
  ),
  ...[
    'Filter',
    'Partition',
    'Count',
    'Find',
    'All',
    'Any',
    'Transform',
    'FindIndex',
    'TakeWhile',
    'UniqueBy',
  ].map((name) => `${name}<§, M.ConvertibleTo<string>>`),
  'Concat<[§, [0]]>',
  'Zip<§, §>',
  'Difference<§, [string]>',
  'FlatMap<§, M.TupleTemplate>',
  'InsertAt<§, 0, 0>',
].map((use) => `List.${use}`);

const argument = (constraint, types) =>
  fc
    .oneof({ weight: 8, arbitrary: types }, fc.constantFrom('any', 'never', constraint))
    .map((type) => ({ constraint, type }));
const aList = argument('readonly unknown[]', forms(lists, anyType(1), anyType(1)));
const anObject = argument('object', forms(objects, anyType(1), anyType(1)));
const anything = fc.oneof(
  argument('unknown', anyType()),
  argument('string', fc.constantFrom("'a'", 'Side', 'string & Tag', '`id-${string}`')),
  anObject,
  aList,
);
// The parameter may also stand inside the argument.
const around = fc.constantFrom('§', '§', '§', '(§)[]', '[§]', '{ a: § }', '(§) | null', 'Set<§>');

export const aliasLaws = [
  {
    name: 'every type gives the same behind a constrained alias',
    input: fc.oneof(
      fc.tuple(fc.constantFrom(...ofAnything), anything, around),
      fc.tuple(fc.constantFrom(...ofObjects), anObject, fc.constant('§')),
      fc.tuple(fc.constantFrom(...ofLists), aList, fc.constant('§')),
      fc.tuple(fc.constantFrom(...ofLists), anything, fc.constantFrom('[§]', '[1, §]', '(§)[]')),
    ),
    lines([use, { constraint, type }, context]) {
      const used = (text) => `M.${use.replaceAll('§', context.replace('§', text))}`;
      const same = isTrue(`Mutual<Alias<${type}>, ${used(`(${type})`)}>`);
      return [`{ type Alias<T extends ${constraint}> = ${used('T')}; ${same} }`];
    },
  },
];
