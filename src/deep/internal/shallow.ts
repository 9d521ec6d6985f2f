import type { Anything } from './anything.js';
import type { Kind, Leaf, StandardArguments } from './kind.js';
import type { Surely, Yes } from './surely.js';
import type { AfterToJson } from './to-json.js';

/**
 * Whether the data of `T` ends within four levels, so that its copy can be printed in full. Any
 * other copy needs a name: where a type without one holds itself, the compiler prints `any`.
 *
 * @example
 * interface Thread { replies: Thread[] }
 * type Both = [IsShallow<{ at: Date[] }>, IsShallow<Thread>];
 * //=> [true, false]
 */
export type IsShallow<T> =
  [T, Surely<Below<Below<Below<Below<T>>>> | 0, Leaf | Date>] extends [unknown, Yes] ? true : false;

// `Json` goes on with the result of `toJSON`, and `Deep.Replace` with the parts.
type Below<T> =
  T extends Leaf ? never
  : Anything extends T ? never
  : T extends { toJSON: Function } ?
    KnownValues<[AfterToJson<T>], 0> | (Kind<T> extends 'whole' | 'platform' ? never : Parts<T>)
  : Parts<T>;

type Parts<T> =
  Kind<T> extends 'object' ? KnownValues<T, keyof T>
  : Kind<T> extends 'array' | 'tuple' ? KnownValues<T, number & keyof T>
  : Kind<T> extends 'standard' ? KnownValues<StandardArguments<T>, number>
  : Endless;

/** The values of `T` under `Keys`, without `any` and `unknown`, which would hide the others. */
export type KnownValues<T, Keys extends keyof T> =
  Anything extends T[Keys] ? { [Key in keyof T]: Anything extends T[Key] ? never : T[Key] }[Keys]
  : T[Keys];

interface Endless {
  more: Endless;
}
