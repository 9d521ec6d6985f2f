// A conditional can be decided too early where it is declared. Then an alias gives another result.
// Each type is used directly and behind an alias, and the result is written out here.
import fc from 'fast-check';
import { anyType, fill, solidLeaf } from './grammar.mjs';
import { alsoBehindAlias, isSame, isTrue } from './judge.mjs';

const ERROR = 'an error';

// What is known of each form. `§` is its part, which may be any type.
const list = { element: '§', key: 'number', category: 'random-access', length: 'number' };
const subjects = [
  { ...list, form: '§[]', frozen: 'readonly §[]', template: 'Array', output: '§' },
  { ...list, form: 'readonly §[]', thawed: '§[]', template: 'ReadonlyArray' },
  { ...list, form: '[§]', frozen: 'readonly [§]', template: 'Tuple', length: '1' },
  {
    form: 'Set<§>',
    frozen: 'ReadonlySet<§>',
    template: 'Set',
    element: '§',
    key: '§',
    category: 'forward',
    output: '§',
  },
  {
    form: 'ReadonlySet<§>',
    thawed: 'Set<§>',
    template: 'ReadonlySet',
    element: '§',
    key: '§',
    category: 'forward',
  },
  {
    form: 'Map<§, 1>',
    frozen: 'ReadonlyMap<§, 1>',
    template: 'Map',
    args: '[§, 1]',
    element: '[§, 1]',
    key: '§',
    mapped: '1',
    category: 'forward',
    output: '[§, 1]',
  },
  { form: '{ a: § }', frozen: '{ readonly a: § }', a: '§' },
  { form: '{ readonly a?: § }', thawed: '{ a?: § }', a: '§ | undefined' },
  { form: '() => §', returns: '§', length: 'number' },
  { form: 'new () => §', makes: '§', length: 'number' },
];

// Each use, in which `@` is the subject, and its result. `undefined` makes no claim.
const uses = Object.entries({
  'IsAny<@>': () => false,
  'IsNever<@>': () => false,
  'IsUnknown<@>': () => false,
  'IsUnion<@>': () => false,
  'IsUnion<@ | null>': () => true,
  'IsCompileError<@>': () => false,
  'IsTuple<@>': ({ template }) => template === 'Tuple',
  'IsReadonly<@>': ({ frozen }) => !frozen,
  'AddReadonly<@>': ({ frozen, form }) => frozen ?? form,
  'RemoveReadonly<@>': ({ thawed, form }) => thawed ?? form,
  'ValueType<@>': ({ element }) => element ?? ERROR,
  'KeyType<@>': ({ key }) => key,
  'MappedType<@>': ({ mapped }) => mapped ?? ERROR,
  'OutputValueType<@>': ({ output }) => output,
  'IteratorCategory<@>': ({ category }) => (category ? `'${category}'` : ERROR),
  "HasCategory<@, 'forward'>": ({ category }) => Boolean(category),
  'Satisfies<@, M.RangeOf<unknown>>': ({ category }) => Boolean(category),
  'ArgsOf<@>': ({ template, args = '[§]' }) => (template ? args : ERROR),
  'TemplateOf<@>': ({ template }) => (template ? `M.${template}Template` : ERROR),
  'IsSpecializationOf<@, M.SetTemplate>': ({ template }) => template === 'Set',
  'Rebind<@, [0]>': ({ template, form }) => (template ? fill(form, '0') : ERROR),
  'RebindValue<@, 0>': ({ element, form }) => (element === '§' ? fill(form, '0') : ERROR),
  'IsSame<@, @>': () => true,
  'IsSame<@, string>': () => false,
  'IsEquivalent<@, 7n>': () => false,
  'IsConvertible<@, object>': () => true,
  "HasMember<@, 'a'>": ({ a }) => Boolean(a),
  "MemberType<@, 'a'>": ({ a }) => a ?? ERROR,
  "MemberType<@, 'length', 0>": ({ length }) => length ?? 0,
  "HasMethod<@, 'forEach'>": ({ element }) => Boolean(element),
  'IsInvocable<@, []>': ({ returns }) => Boolean(returns),
  'InvokeResult<@, []>': ({ returns }) => returns ?? ERROR,
  'IsConstructible<@, []>': ({ makes }) => Boolean(makes),
  'ConstructResult<@, []>': ({ makes }) => makes ?? ERROR,
  'Default<@, 0>': ({ form }) => form,
  'Apply<M.SetTemplate, [@]>': ({ form }) => `Set<${form}>`,
  'Pipe<@, [M.SetTemplate, M.ArrayTemplate]>': ({ form }) => `Set<${form}>[]`,
  'Apply<M.Lambda<[@, M._1]>, [0]>': ({ form }) => `[${form}, 0]`,
  'Requires<@, M.ConvertibleTo<object>>': ({ form }) => form,
  'Replace<[@, 7n], 7n, 0>': ({ form }) => `[${form}, 0]`,
  'Descend<{ b: @ }, M.SetTemplate>': ({ form }) => `{ b: Set<${form}> }`,
  'Match<[@], [M.Case<[M._1], Set<M._1>>]>': ({ form }) => `Set<${form}>`,
  'List.Repeat<@, 2>': ({ form }) => `[${form}, ${form}]`,
  'List.Reverse<[@, 0]>': ({ form }) => `[0, ${form}]`,
  'List.Unique<[@, 0, @]>': ({ form }) => `[${form}, 0]`,
  'List.IndexOf<[0, @], @>': () => 1,
  "List.Filter<[@, 'a'], M.ConvertibleTo<object>>": ({ form }) => `[${form}]`,
  'Union.Size<@ | null>': () => 2,
  'Union.ToIntersection<@>': ({ form }) => form,
  'Union.Transform<@ | null, M.SetTemplate>': ({ form }) => `Set<${form}> | Set<null>`,
  'Union.Filter<@ | null, M.ConvertibleTo<object>>': ({ form }) => form,
  'Union.All<@ | null, M.ConvertibleTo<object>>': () => false,
  'Union.Any<@ | null, M.ConvertibleTo<object>>': () => true,
});

const anyClaim = fc
  .tuple(fc.constantFrom(...uses), fc.constantFrom(...subjects))
  .map(([[use, result], subject]) => ({ use, form: subject.form, expected: result(subject) }))
  .filter(({ expected }) => expected !== undefined);

const isAnswer = ({ expected }) => expected !== ERROR;
const claim = fc.oneof(anyClaim, { weight: 2, arbitrary: anyClaim.filter(isAnswer) });

const part = fc.oneof(
  fc.record({ type: anyType(), constraint: fc.constant('unknown') }),
  solidLeaf.map((type) => ({ type, constraint: type })),
  fc.record({
    type: fc.constantFrom("'a'", 'Side', 'string & Tag', 'any', 'never'),
    constraint: fc.constant('string'),
  }),
);

// The parameter of the alias is the whole subject, or only its part.
const split = ({ use, form }, { type, constraint }, isWhole) =>
  isWhole ?
    [use.replaceAll('@', '§'), { type: fill(form, `(${type})`), constraint: 'object' }]
  : [use.replaceAll('@', `(${form})`), { type, constraint }];

export const aliasLaws = [
  {
    name: 'every type gives the result written out, behind a constrained alias too',
    about: [
      'core',
      'constraints',
      'defaults',
      'templates',
      'iterators',
      'rebind',
      'replace',
      'list',
      'union',
    ],
    input: fc.tuple(claim, part, fc.boolean()),
    lines([claimed, given, isWhole]) {
      const [use, argument] = split(claimed, given, isWhole);
      const expected = `${claimed.expected}`.replaceAll('§', () => `(${given.type})`);
      return alsoBehindAlias(`M.${use}`, argument, (ours) =>
        expected === ERROR ? isTrue(`Failed<${ours}>`) : isSame(ours, expected),
      );
    },
    reaches: (_, [claimed]) => isAnswer(claimed),
  },
];
