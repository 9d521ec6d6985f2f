import { map, numbers, range, record, subject } from '../subjects.mjs';

const whole = subject('object', 'E', '{ name: string; at: Date }');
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
  ['Replace<T, Date, string>', whole, sent, 'unknown', { mayInferAlone: true }],
  [
    'ReplaceIf<T, ConvertibleTo<Date>, Constant<string>>',
    whole,
    sent,
    'unknown',
    { mayInferAlone: true },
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
