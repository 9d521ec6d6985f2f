import type { Uninferred } from '../../core/internal/inference.js';
import type { Nullish, Primitive } from '../../core/internal/primitive.js';
import type { Reject } from '../../core/internal/reject.js';
import type { Returned, Sent, Yielded } from './steps.js';

// oxlint-disable-next-line typescript/no-wrapper-object-types -- a boxed string iterates as a string does
export type Text = string | String;

export interface SyncIterable {
  [Symbol.iterator](): unknown;
}

/** Has no `next` method. A `next` that is data, such as a link to the next node, is fine. */
export interface NotAnIterator {
  readonly next?: Primitive | (object & { readonly call?: undefined });
}

export type Sized = { readonly size: number | (() => number) } | { readonly length: number };

type Step = { done?: boolean | undefined; value: unknown } | { done: true };

export interface AsyncCursor {
  next(): PromiseLike<Step>;
}

declare const noAsyncIteration: unique symbol;

// In an old `lib` the computed key `[Symbol.asyncIterator]` would not resolve, and match
// everything.
export type AsyncIteratorKey =
  SymbolConstructor extends { asyncIterator: infer Key extends symbol } ? Key
  : typeof noAsyncIteration;

/** The numeric keys of a type that has a `length`; `never` for any other. */
export type IndexKeys<Range> =
  Range extends { readonly length: number } ?
    string extends keyof Range ?
      // `keyof` adds `number` to a string index signature. Remapping sees what was declared.
      keyof { [Key in keyof Range as Key extends number ? Key : never]: 0 }
    : keyof Range & number
  : never;

/** The iterator of one range by its shape alone, the synchronous one first, or an error. */
export type IteratorByShape<Range> =
  Range extends Nullish ? NotARange<Range>
  : Range extends { [Symbol.iterator](): infer Cursor } ?
    (() => Cursor) extends Range[typeof Symbol.iterator] ?
      Cursor
    : Combined<Range, Range[typeof Symbol.iterator]>
  : HasIndex<Range> extends true ?
    Iterator<Range[IndexKeys<Range> & keyof Range], undefined, unknown>
  : Range extends { next(): Step } ? Uninferred<Range>
  : Range extends Record<AsyncIteratorKey, () => infer Cursor> ? Cursor
  : // `Range` stands in the false branch, where a call with no other argument still infers it.
  (Range extends AsyncCursor ? true : false) extends false ? NotARange<Range>
  : Range;

// Nothing is inferred from a pattern such as `id-${string}`. An intersection of ranges has an overload
// for each part, and yields what all of them do.
export type Combined<Range, Open> =
  Range extends string ? ReturnType<string[typeof Symbol.iterator]>
  : Open extends { (): infer A; (): infer B; (): infer C; (): infer D } ?
    Iterator<Both<Both<Yielded<A>, Yielded<B>>, Both<Yielded<C>, Yielded<D>>>, Returned<D>, Sent<D>>
  : NotARange<Range>;

type Both<A, B> =
  [A] extends [B] ? A
  : [B] extends [A] ? B
  : A & B;

type NotARange<T> = Reject<
  T,
  'not a range: pass an iterable, an iterator or an array-like, or add the type to IteratorTraitsRegistry'
>;

type HasIndex<Range> = [IndexKeys<Range>] extends [never] ? false : true;
