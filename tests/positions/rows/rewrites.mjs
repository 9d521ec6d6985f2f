import { map, numbers, range, record } from '../subjects.mjs';

const alone = { isInferredAlone: true };
const dates = 'ConvertibleTo<Date>, Constant<string>';
const sent = '{ name: string; at: string }';

export default [
  ['Explode<T>', map, '{ template: MapTemplate; args: [string, Date] }', '{ args: unknown[] }'],
  ['TemplateOf<T>', map, 'MapTemplate', 'Template'],
  ['ArgsOf<T>', map, '[string, Date]', 'unknown[]'],
  ['ArgAt<T, 1>', map, 'Date'],
  ['IsSpecializationOf<T, MapTemplate>', map, 'true', 'boolean'],
  ['Rebind<T, [number]>', map, 'Map<number, Date>'],
  ['Rebind<Set<0>, [T]>', numbers, 'Set<number[]>', 'Set<unknown>', { isPlain: true }],
  ['RebindAt<T, 1, number>', map, 'Map<string, number>'],
  ['RebindValue<T, string>', range, 'Set<string>'],
  ['Replace<T, Date, string>', record, sent, '{ name: string }', alone],
  ['Replace<T, Date, string>', map, 'Map<string, string>', 'Map<string, unknown>', alone],
  ['Replace<T[], Date, string>', record, `${sent}[]`, '{ name: string }[]'],
  ['Replace<T[] | null, null, 0>', record, '{ name: string; at: Date }[] | 0', 'unknown[] | 0'],
  ['Replace<{ rows: T[] }, Date, string>', record, `{ rows: ${sent}[] }`, '{ rows: unknown[] }'],
  ['Replace<() => T, Date, string>', record, `() => ${sent}`],
  ['Replace<Date | null, Date, T>', numbers, 'number[] | null', 'unknown', { isPlain: true }],
  [
    'Replace<{ at: Date }, Date, T>',
    numbers,
    '{ at: number[] }',
    '{ at: unknown }',
    { isPlain: true },
  ],
  [`ReplaceIf<T, ${dates}>`, record, sent, '{ name: string }', alone],
  [`ReplaceIf<T[], ${dates}>`, record, `${sent}[]`, 'unknown[]'],
  [
    'ReplaceIf<Date | null, SameAs<Date>, Constant<T>>',
    numbers,
    'number[] | null',
    'unknown',
    { isPlain: true },
  ],
  [
    'Descend<T, SetTemplate>',
    record,
    '{ name: Set<string>; at: Set<Date> }',
    'unknown',
    { mayInferAlone: true },
  ],
  ['Match<T, [Case<_1[], _1>, Case<unknown, 0>]>', numbers, 'number'],
  ["Match<T, [Case<_1[], 'list'>, Case<unknown, 'one'>]>", numbers, "'list'", "'list' | 'one'"],
  ['Match<T, [Case<_1[], Set<_1>>, Case<_1, [_1]>]>', numbers, 'Set<number>'],
];
