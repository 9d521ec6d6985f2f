// The forms in `Op` that wrap the compiler's own types.
import { record, subject, union } from '../subjects.mjs';

const word = subject('string', 'E', "'aB'", 'string');
const task = subject('(times: never) => object', '(times: 1) => E', 'Date', 'object');
const maker = subject('new (size: never) => object', 'new (size: 1) => E', 'Date', 'object');
const promise = subject('Promise<number>', 'Promise<E>', '1', 'number');
const applied = (name, of, gives, bound) => [
  `Apply<Op.${name}, [T]>`,
  of,
  gives,
  bound,
  { isPlain: true },
];

export default [
  applied('Partial', record, '{ name?: string; at?: Date }', '{ name?: string }'),
  applied('Required', record, '{ name: string; at: Date }', '{ name: string }'),
  applied('Readonly', record, '{ readonly name: string; readonly at: Date }', '{ name: string }'),
  applied("Pick<'name'>", record, '{ name: string }'),
  applied("Omit<'name'>", record, '{ at: Date }'),
  applied("Get<'name'>", record, 'string', 'string'),
  applied('KeyOf', record, "'name' | 'at'", 'PropertyKey'),
  applied('Awaited', promise, '1', 'number'),
  applied('NonNullable', union, "1 | 'a'", 'string | number'),
  applied('Extract<string>', union, "'a'", 'string'),
  applied('Exclude<string>', union, '1', 'number'),
  applied('Uppercase', word, "'AB'", 'string'),
  applied('Lowercase', word, "'ab'", 'string'),
  applied('Capitalize', word, "'AB'", 'string'),
  applied('Uncapitalize', word, "'aB'", 'string'),
  applied('Parameters', task, '[times: 1]', 'unknown[]'),
  applied('ReturnType', task, 'Date'),
  applied('ConstructorParameters', maker, '[size: 1]', 'unknown[]'),
  applied('InstanceType', maker, 'Date'),
];
