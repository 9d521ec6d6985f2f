import { record, subject, union } from '../subjects.mjs';

const text = 'ConvertibleTo<string>';
const entries = subject('readonly [string, unknown][]', "[['at', E]]", 'Date');
const objects = subject('object', '{ a: E } | { b: 2 }', '1');
const columns = subject('Record<string, unknown>', '{ at: E }', 'Date');

export default [
  [
    'Members.Transform<T, SetTemplate>',
    record,
    '{ name: Set<string>; at: Set<Date> }',
    '{ name: object }',
  ],
  [`Members.Filter<T, ${text}>`, record, '{ name: string }', '{ name?: string }'],
  [`Members.Keys<T, ${text}>`, record, "'name'", 'PropertyKey'],
  [`Members.Any<T, ${text}>`, record, 'true', 'boolean'],
  [`Members.All<T, ${text}>`, record, 'false', 'boolean'],
  ["Members.Rename<T, Constant<'key'>>", columns, '{ key: Date }', 'object'],
  ['Members.FromEntries<T>', entries, '{ at: Date }', 'object'],
  [
    'Union.Transform<T, SetTemplate>',
    union,
    "Set<1> | Set<'a'>",
    'Set<string | number>',
    { isPlain: true },
  ],
  [`Union.Filter<T, ${text}>`, union, "'a'", 'string', { isInferredAlone: true }],
  [`Union.Any<T, ${text}>`, union, 'true', 'boolean'],
  [`Union.All<T, ${text}>`, union, 'false', 'boolean'],
  ['Union.Size<T>', union, '2', 'number'],
  ['Union.ToList<T>', union, "[1, 'a']", '(string | number)[]', { isInferredAlone: true }],
  ['Union.ToIntersection<T>', objects, '{ a: 1 } & { b: 2 }'],
];
