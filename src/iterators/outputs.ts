import type { IsAny } from '../core/classification.js';
import type { Reject } from '../core/internal/reject.js';
import type { OnceDecided } from '../core/internal/undecided.js';

/**
 * A container that takes a `Value` through `push` or `add`.
 *
 * @example
 * const log: Insertable<string> = new Set<string>();
 * const frozen: Insertable<string> = Object.freeze(['a']); // error: Insertable<string>
 */
export type Insertable<Value> =
  // Properties, because the parameters of methods are compared loosely.
  { readonly push: (value: Value) => unknown } | { readonly add: (value: Value) => unknown };

/**
 * Whatever `inserter` can add a `Value` to: an {@link Insertable}, or a map if `Value` is a pair.
 * C++: `output_range`.
 *
 * @example
 * const ages: OutputRange<[string, number]> = new Map<string, number>();
 * const names: OutputRange<string> = new Map<string, number>(); // error: OutputRange<string>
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
 * What an output takes: a container with `push` or `add`, a map, a function such as an inserter, or
 * a `WritableStream`.
 *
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
