import { list, numbers, range, record, subject, union } from '../subjects.mjs';

const key = subject('string', '`id-${E}`', "'a'", 'string');
const template = subject('Template<[unknown]>', 'Constant<E>', 'Date');
const plain = { isPlain: true };
const applied = (name, gives, bound) => [`Apply<${name}, [T]>`, record, gives, bound, plain];
const row = '{ name: string; at: Date }';
const named = '{ name: string }';

// These give the generic that their name starts with.
const unary = [
  'ReadonlyArray',
  'ArrayLike',
  'Array',
  'Set',
  'ReadonlySet',
  'WeakSet',
  'Promise',
  'PromiseLike',
  'Iterable',
  'AsyncIterable',
  'IterableIterator',
];

// Their defaults differ between compilers, and one compiler reads what another has emitted.
const iterators = ['Iterator', 'Generator', 'AsyncGenerator'];

export default [
  ...unary.map((name) => applied(`${name}Template`, `${name}<${row}>`, `${name}<${named}>`)),
  ...iterators.map((name) => [
    `Apply<${name}Template, [T, void, string]>`,
    record,
    `${name}<${row}, void, string>`,
    `${name}<${named}, void, string>`,
    plain,
  ]),
  ...['Map', 'ReadonlyMap', 'WeakMap'].map((name) => [
    `Apply<${name}Template, [Date, T]>`,
    record,
    `${name}<Date, ${row}>`,
    `${name}<Date, ${named}>`,
    plain,
  ]),
  ['Apply<RecordTemplate, [T, 0]>', key, "Record<'id-a', 0>", 'unknown', plain],
  applied('TupleTemplate', `[${row}]`, `[${named}]`),
  applied('ReadonlyTupleTemplate', `readonly [${row}]`, `readonly [${named}]`),
  applied('Identity', row, named),
  applied('Compose<SetTemplate, ArrayTemplate>', `Set<${row}[]>`, `Set<${named}[]>`),
  applied('Flow<[SetTemplate, ArrayTemplate]>', `Set<${row}>[]`),
  applied('Bind<MapTemplate, [Date]>', `Map<Date, ${row}>`, `Map<Date, ${named}>`),
  applied('BindBack<MapTemplate, [Date]>', `Map<${row}, Date>`, `Map<${named}, Date>`),
  applied('Lambda<{ value: _1 }>', `{ value: ${row} }`, `{ value: ${named} }`),
  ['Apply<Lambda<[_2, _3, _4]>, [0, T, 3, 4]>', numbers, '[number[], 3, 4]', 'unknown[]', plain],
  [
    'Apply<Bind<MapTemplate, [T]>, [Date]>',
    numbers,
    'Map<number[], Date>',
    'Map<unknown, Date>',
    plain,
  ],
  ['Pipe<T, [Lambda<{ value: _1 }>]>', numbers, '{ value: number[] }', 'object', plain],
  ['Apply<Constant<T>, []>', record, row, named, plain],
  ['Apply<T, [number]>', template, 'Date'],
  ['Apply<TupleTemplate, T>', list, '[1, 2]', 'unknown', plain],
  ["Pipe<T, [BindBack<Less, ['z']>]>", key, 'true'],
  ["Apply<Concept<'Named', { name: Op.HasMember<'name'> }>, [T]>", record, 'true', 'boolean'],
  ['CanApply<WeakSetTemplate, [T]>', union, 'false', 'boolean'],
  ['Pipe<T, [SetTemplate, ArrayTemplate]>', numbers, 'Set<number[]>[]'],
  ['Pipe<T, [Op.ValueType, SetTemplate]>', range, 'Set<number>'],
  ['Pipe<T, [Op.List.Reverse, Op.List.First]>', list, '2'],
  ['Pipe<T, [Op.Members.Filter<ConvertibleTo<string>>, Op.KeyOf]>', record, "'name'"],
  [
    "Pipe<T, [Op.Members.Keys<ConvertibleTo<string>>, Op.Union.ToList, Op.List.Join<'/'>]>",
    record,
    "'name'",
  ],
  ['Pipe<number, [T, SetTemplate]>', template, 'Set<Date>'],
];
