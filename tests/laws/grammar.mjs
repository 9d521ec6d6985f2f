// Types as people write them, as source text. `§` is a hole, which a law fills with one type or another.
import fc from 'fast-check';

export const prelude = `
import type * as M from 'metakind';
import type { Identical, IsAny, Mutual, Same } from 'laws/same';
type Fits<A, B> = [A] extends [B] ? true : false;
type Failed<T> = IsAny<T> extends true ? false : [Extract<T, { '~metakind/error': unknown }>] extends [never] ? false : true;
declare const key: unique symbol;
enum Side { Left = 'l', Right = 'r' }
enum Level { Low, High }
type Seat = { row: 1 };
type Chair = { row: 1 };
interface Tag { tag: 't' }
interface Tree<T> { value: T; children: Tree<T>[]; parent?: Tree<T> }
type Json<T> = T | Json<T>[] | { [name: string]: Json<T> };
interface Page<T> extends Array<T> { total: number }
interface Task<T> extends Promise<T> { cancel(): void }
interface Streamed<T> { [Symbol.asyncIterator](): AsyncIterator<T> }
declare class Bag<T> extends Set<T> { owner: string }
declare class Index<T> extends Map<string, T> { private hits: number; readonly name: string }
declare class Vault<T> { private code: number; a: T; readonly b: number }
declare class Queue<T> { private head: number; [Symbol.iterator](): Iterator<T> }
declare abstract class Figure<T> { abstract size: T }`;

/** One of the forms, in which `$0`, `$1` and `$2` are the parts. */
export const forms = (templates, ...parts) =>
  fc
    .tuple(fc.constantFrom(...templates), ...parts)
    .map(([form, ...texts]) => form.replaceAll(/\$(\d)/g, (_, index) => `(${texts[index]})`));

const fixed = (...texts) => fc.constantFrom(...texts);

export const solidLeaf = fixed(
  '1',
  "'a'",
  'number',
  'string',
  'boolean',
  'null',
  'bigint',
  'symbol',
  'RegExp',
  'Side',
  'Side.Left',
  'Level',
  '`id-${string}`',
  'string & Tag',
  'Seat',
  'Seat | Chair',
);
export const leaf = fc.oneof(
  { weight: 5, arbitrary: solidLeaf },
  { weight: 1, arbitrary: fixed('any', 'unknown', 'never', 'undefined', '{}', 'object', 'void') },
);

export const fixedTuples = ['[]', '[$0]', '[$0, $1]', 'readonly [$0, $1]', '[a: $0, b: $1, c: $0]'];
export const openTuples = [
  '[$0?]',
  '[$0, $1?]',
  'readonly [$0?, $1?]',
  '[$0, ...$1[]]',
  '[...$0[], $1]',
  '[$0, $1?, ...$0[]]',
  'readonly [$0, ...$1[], $0]',
];
export const arrays = ['$0[]', 'readonly $0[]'];
const listSubtypes = ['Page<$0>', '$0[] & Tag', '[$0, $1] & Tag', 'readonly [...$0[], $1] & Tag'];
export const lists = [...fixedTuples, ...openTuples, ...arrays, ...listSubtypes];

export const objects = [
  '{ a: $0 }',
  '{ readonly a: $0; b?: $1 }',
  '{ readonly a?: $0; readonly b: $1 }',
  '{ [name: string]: $0 }',
  '{ readonly [name: string]: unknown; a: $0 }',
  '{ 0: $0; b: $1 }',
  '{ [key]: $0; a: $1 }',
  '{ a: $0 } & { readonly b: $1 }',
  '{ [name: `x${string}`]: $0 }',
];
export const containers = [
  'Set<$0>',
  'ReadonlySet<$0>',
  'Map<$0, $1>',
  'ReadonlyMap<$0, $1>',
  'Promise<$0>',
  'Iterable<$0>',
  'Generator<$0, $1, unknown>',
  'AsyncIterable<$0>',
  'ArrayLike<$0>',
];
export const functions = [
  '() => $0',
  '(a: $0, b?: $1) => void',
  '(...rest: readonly $0[]) => $1',
  '(this: $0) => $1',
  'new (a: $0) => $1',
  'abstract new () => $0',
  '{ (a: $0): void; since: $1 }',
  '{ run(a: $0): $1 }',
];

/** The compiler's own comparisons do not see `$0` here. */
export const belowThreeArrays = '{ years: { months: { days: { total: $0 }[] }[] }[] }';

/** What can be taken apart and put together again. */
export const rebuildable = [
  ...lists,
  ...objects,
  ...containers,
  ...functions,
  belowThreeArrays,
  '$0 | null',
  '$0[] | { b: $1 }',
  'Tree<$0>',
  'Json<[$0]>',
  'Task<$0>',
  'Bag<$0>',
  'Figure<$0>',
];

/** What the compiler gives no way to build. */
export const rigid = [
  'Vault<$0>',
  'Queue<$0>',
  '<T>(a: T, b: $0) => T',
  '{ (a: 1): $0; (a: 2, b: $1): 0 }',
  '{ map<U>(change: (a: $0) => U): U }',
];

/** Types of up to `depth` levels of the forms, over the leaves. */
export function nested(templates, leaves, depth) {
  if (depth === 0) return leaves;
  const part = nested(templates, leaves, depth - 1);
  return fc.oneof(
    { weight: 1, arbitrary: leaves },
    { weight: 3, arbitrary: forms(templates, part, part) },
  );
}

/** Types with a hole under one to `depth` levels of the forms. The other parts are `others`. */
export function holed(templates, others, depth) {
  const hole = fc.constant('§');
  const inner =
    depth === 1 ? hole : (
      fc.oneof(hole, { weight: 2, arbitrary: holed(templates, others, depth - 1) })
    );
  const using = (part) => templates.filter((form) => form.includes(part));
  return fc.oneof(
    { weight: 3, arbitrary: forms(using('$0'), inner, fc.oneof(others, others, inner)) },
    forms(using('$1'), others, inner),
  );
}

export const anyType = (depth = 2) => nested([...rebuildable, ...rigid], leaf, depth);

export const fill = (text, type) => text.replaceAll('§', type);
