import type { Reject } from '../../core/internal/reject.js';

// These read `next` itself. Inferring from `Iterator<infer V>` would mix the final value of a
// hand-written iterator into its elements.

/** What an iterator yields. */
export type Yielded<Cursor> =
  Cursor extends { next(...args: never): infer Step } ? ElementOf<Step>
  : 0 extends 1 & NoInfer<Cursor> ? any
  : NoIterator<Cursor>;

type ElementOf<Step> =
  Step extends { done: true } ? never
  : 'value' extends keyof Step ? Step['value']
  : Step extends PromiseLike<infer Settled> ? ElementOf<Settled>
  : NoIterator<Step>;

type NoIterator<T> = Reject<
  T,
  'not an iterator: give it a next method that returns { done, value }'
>;

/** The value that comes with `done: true`. */
export type Returned<Cursor> =
  Cursor extends { next(...args: never): infer Step } ? FinalValueOf<Awaited<Step>>
  : Yielded<Cursor>;

type FinalValueOf<Step> =
  Step extends { done?: false | undefined; value: unknown } ? never
  : 'value' extends keyof Step ? Step['value']
  : undefined;

/** What `next` takes. */
export type Sent<Cursor> =
  Cursor extends { next(...args: infer Params): unknown } ?
    [Params] extends [[]] ?
      unknown
    : Params[number]
  : Yielded<Cursor>;
