import { condition, numbers, range, record } from '../subjects.mjs';

const dated =
  "Concept<'Dated', { 'a date': ConvertibleTo<{ at: Date }>; 'a size': Op.HasMember<'size'> }>";

export default [
  ['Satisfies<T, RangeOf<number>>', range, 'true', 'boolean'],
  ['Satisfies<T, Negate<SameAs<number[]>>>', numbers, 'false', 'boolean'],
  [`Explain<T, ${dated}>`, record, "'a size'", 'string'],
  [
    'Requires<T, RangeOf<number>>',
    numbers,
    'number[]',
    'InputRange<number>',
    { isInferredAlone: true },
  ],
  [
    "Requires<T, Op.HasMember<'at'>>",
    record,
    '{ name: string; at: Date }',
    '{ name: string }',
    { isInferredAlone: true },
  ],
  ['EnableIf<T, Date>', condition, 'Date', 'Date'],
  ['DisableIf<Not<T>, Date>', condition, 'Date', 'Date'],
];
