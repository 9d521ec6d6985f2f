import { numbers, record, subject } from '../subjects.mjs';

const named = '{ name: string }';
const sent = '{ name: string; at: string }';
const nested = subject(named, '{ name: string; rows: readonly { at?: E }[] }', 'Date');
const contained = subject('unknown', '[E, Map<string, E>, Set<E>]', 'Date');
// What kind of object this is depends on `E`.
const wrapper = subject('object', '{ toJSON(): E }', 'string');
const accepting = { acceptsSubject: true };

export default [
  ['Json<T>', record, sent, named],
  ['Json<T>', wrapper, 'string'],
  ['Deep.Partial<T>', wrapper, '{ toJSON(): string }', 'unknown', accepting],
  ['Deep.Writable<T>', wrapper, '{ toJSON(): string }'],
  ['Deep.Replace<T, Date, 1>', wrapper, '{ toJSON(): string }'],
  ['Json<T>', numbers, 'number[]', 'JsonValue'],
  [
    'Deep.Readonly<T>',
    nested,
    '{ readonly name: string; readonly rows: readonly { readonly at?: Date }[] }',
    named,
    accepting,
  ],
  [
    'Deep.Readonly<T>',
    contained,
    'readonly [Date, ReadonlyMap<string, Date>, ReadonlySet<Date>]',
    'unknown',
    accepting,
  ],
  [
    'Deep.Partial<T>',
    nested,
    '{ name?: string; rows?: readonly { at?: Date }[] }',
    '{ name?: string }',
    accepting,
  ],
  ['Deep.Writable<T>', nested, '{ name: string; rows: { at?: Date }[] }', named],
  ['Deep.Required<T>', nested, '{ name: string; rows: readonly { at: Date }[] }', named],
  ['Deep.Required<T>', contained, '[Date, Map<string, Date>, Set<Date>]'],
  ['Deep.Replace<T, Date, string>', record, sent, named],
  ['Deep.Replace<T, Date, string>', contained, '[string, Map<string, string>, Set<string>]'],
];
