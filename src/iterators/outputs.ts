import type { IsAny } from '../core/classification.js';
import type { Reject } from '../core/internal/reject.js';
import type { OnceDecided } from '../core/internal/undecided.js';

/**
 * Any container that takes a `Value` through a method `push` or `add`, such as an array or a set.
 * To admit maps too, use {@link OutputRange}.
 *
 * @typeParam Value - The type of what will be added.
 * @example
 * const log: Insertable<string> = new Set<string>();
 * declare const frozen: readonly string[];
 * const more: Insertable<string> = frozen; // error: Insertable<string>
 */
export type Insertable<Value> =
  // Properties, because the parameters of methods are compared loosely.
  { readonly push: (value: Value) => unknown } | { readonly add: (value: Value) => unknown };

/**
 * Anything that the function `inserter` can add a `Value` to. That is an {@link Insertable}, or a
 * map if `Value` is a `[key, value]` pair.
 *
 * C++: `output_range`.
 *
 * @typeParam Value - The type of what will be added.
 * @example
 * const ages = new Map<string, number>();
 * const pairs: OutputRange<[string, number]> = ages;
 * const names: OutputRange<string> = ages; // error: OutputRange<string>
 */
export type OutputRange<Value> =
  Insertable<Value> | OnceDecided<Value, MapTaking<Value>, WritableMap<never, never>>;

type MapTaking<Entry> =
  [Entry] extends [readonly [unknown, unknown]] ? WritableMap<Entry[0], Entry[1]> : never;

/** A typed array has a `set` too, so a map needs all three. */
export interface WritableMap<Key, Value> {
  readonly has: (key: Key) => boolean;
  readonly get: (key: Key) => unknown;
  readonly set: (key: Key, value: Value) => unknown;
}

/** `FormData` and `URLSearchParams`, whose `set` takes text besides `Value`, in another overload. */
export type Form<Value> = { readonly append: unknown; readonly getAll: unknown } & WritableMap<
  string,
  string
> &
  WritableMap<string, Value>;

/**
 * The type of what can be added to an output.
 *
 * @typeParam Output - A container with `push` or `add`, a map, a function of one argument, or a
 *   `WritableStream`.
 * @throws `not an output`, if the type is none of those.
 * @example
 * type Entry = OutputValueType<Map<string, Date>>; //=> [string, Date]
 * type Chunk = OutputValueType<WritableStream<string>>; //=> string
 */
export type OutputValueType<Output> =
  Output extends unknown ?
    IsAny<Output> extends true ? any
    : Output extends { push: (value: infer Value) => unknown } ? Value
    : Output extends { add: (value: infer Value) => unknown } ? Value
    : Output extends Form<infer Value> ? [string, string | Value]
    : Output extends WritableMap<infer Key, infer Value> ? [Key, Value]
    : Output extends { getWriter(): { write: (chunk?: infer Chunk) => unknown } } ? Chunk
    : Output extends { getWriter(): { write: (chunk: infer Chunk) => unknown } } ? Chunk
    : Output extends (value: infer Value) => unknown ? Value
    : Reject<
        Output,
        'not an output: pass a container with push or add, a map, a function or a WritableStream'
      >
  : never;
