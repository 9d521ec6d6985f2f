import { condition, list, numbers, record, subject, union } from '../subjects.mjs';

const conditions = subject('readonly boolean[]', '[E, false]', 'true', 'boolean');
const task = subject('(times: number) => object', '(times: number) => E', 'Date', 'object');
const maker = subject('new () => object', 'new () => E', 'Date', 'object');
const lookup = subject('ReadonlyMap<string, unknown>', 'Map<string, E>', 'Date');
const options = subject('{ size: number }', '{ size: E }', '1', 'number');

const alone = { isInferredAlone: true };

export default [
  ['IsAny<T>', numbers, 'false', 'boolean'],
  ['IsNever<T>', numbers, 'false', 'boolean'],
  ['IsUnknown<T>', numbers, 'false', 'boolean'],
  ['IsUnion<T>', union, 'true', 'boolean'],
  ['IsTuple<T>', list, 'true', 'boolean'],
  ['IsCompileError<T>', numbers, 'false', 'boolean'],
  ['IsSame<T, number[]>', numbers, 'true', 'boolean'],
  ['IsEquivalent<T, number[]>', numbers, 'true', 'boolean'],
  ['IsConvertible<T, number[]>', numbers, 'true', 'boolean'],
  ['Not<T>', condition, 'false', 'boolean'],
  ["If<T, 'yes', 'no'>", condition, "'yes'", 'string'],
  ['And<T>', conditions, 'false', 'boolean'],
  ['Or<T>', conditions, 'true', 'boolean'],
  ["HasMember<T, 'at'>", record, 'true', 'boolean'],
  ["HasMethod<T, 'push', [1]>", numbers, 'true', 'boolean'],
  ["MemberType<T, 'name'>", record, 'string', 'string'],
  ["MemberType<T, 'at', null>", record, 'Date'],
  ['IsInvocable<T, [1]>', task, 'true', 'boolean'],
  ['InvokeResult<T, [1]>', task, 'Date', 'object'],
  ['IsConstructible<T, []>', maker, 'true', 'boolean'],
  ['ConstructResult<T, []>', maker, 'Date', 'object'],
  ['AddReadonly<T>', list, 'readonly [1, 2]', 'readonly number[]', alone],
  [
    'AddReadonly<T>',
    record,
    '{ readonly name: string; readonly at: Date }',
    '{ name: string }',
    alone,
  ],
  ['AddReadonly<T>', lookup, 'ReadonlyMap<string, Date>', 'ReadonlyMap<string, unknown>', alone],
  ['RemoveReadonly<T>', list, '[1, 2]', 'number[]', alone],
  ['RemoveReadonly<T>', record, '{ name: string; at: Date }', '{ name: string }', alone],
  ['ReadonlyIf<T, number[]>', condition, 'readonly number[]', 'readonly number[]'],
  ['ReadonlyIf<true, T>', numbers, 'readonly number[]', 'unknown', alone],
  ['IsReadonly<T>', record, 'false', 'boolean'],
  ['Default<T, 0>', union, "1 | 'a'", 'string | number', alone],
  [
    'WithDefaults<T, { size: 0; open: true }>',
    options,
    '{ size: 1; open: true }',
    '{ size: unknown }',
  ],
  ['WithDefaults<T, [0, 0, 3]>', list, '[1, 2, 3]', 'unknown[]'],
];
