import { map, numbers, range, record, subject } from '../subjects.mjs';

const generator = subject(
  'Iterator<number, any, any>',
  'Generator<E, void, string>',
  '1',
  'number',
);
const stream = subject('AsyncIterable<number>', 'AsyncIterable<E>', '1', 'number');
const output = subject('Insertable<number>', '{ push(value: E | number): void }', 'string');
const row = '{ name: string; at: Date }';

export default [
  ['ValueType<T>', range, 'number', 'number'],
  ['ValueType<T>', numbers, 'number'],
  ['ValueType<T>', generator, '1', 'number'],
  ['AsyncValueType<T>', stream, '1', 'number'],
  ['DeepValueType<T>', range, 'number', 'number', { isBoundWholeOnly: true }],
  ['KeyType<T>', map, 'string', 'string'],
  ['MappedType<T>', map, 'Date'],
  [
    'IteratorType<T>',
    generator,
    'Generator<1, void, string>',
    'Iterator<number, any, any>',
    { isInferredAlone: true },
  ],
  ['IteratorCategory<T>', range, "'forward'", 'Category'],
  ["HasCategory<T, 'forward'>", range, 'true', 'boolean'],
  [
    'IteratorTraits<T>',
    generator,
    "{ value: 1; return: void; next: string; iterator: Generator<1, void, string>; category: 'input'; async: false }",
    '{ value: number }',
  ],
  ['OutputValueType<T>', output, 'string | number'],
  ['OutputRange<T>', record, `OutputRange<${row}>`, 'unknown', { isPlain: true }],
];
