import type { Call } from './internal/resolve.js';
import type { Reject } from './internal/reject.js';

/**
 * Whether every member of `F` can be called with `Args`. A function that needs a `this` cannot:
 * ask `HasMethod` about its owner. C++: `is_invocable`.
 *
 * @example
 * type Parses = IsInvocable<typeof parseInt, [string, 16]>; //=> true
 * type NeedsText = IsInvocable<typeof parseInt, []>; //=> false
 */
export type IsInvocable<F, Args extends readonly unknown[]> =
  Call<F, [...Args], void> extends [unknown] ? true : false;

/**
 * What `F` returns when it is called with `Args`, by the first overload that fits. It sees the last
 * 8 overloads, and reads a type parameter as its constraint, or gives `unknown` where that would be
 * untrue. C++: `invoke_result_t`.
 *
 * @example
 * declare function read(path: string): Uint8Array;
 * declare function read(path: string, encoding: 'utf8'): string;
 * type Text = InvokeResult<typeof read, [string, 'utf8']>; //=> string
 */
export type InvokeResult<F, Args extends readonly unknown[]> =
  F extends unknown ? ResultOf<Call<F, [...Args], void>, F, Args> : never;

type ResultOf<Outcome, F, Args extends readonly unknown[]> =
  Outcome extends [infer Result] ? Result
  : Outcome extends 'no overload' ?
    Call<F, [...Args], never> extends [unknown] ?
      Reject<F, 'the function needs a this: pass OmitThisParameter of it'>
    : Reject<
        F,
        'the function does not take these arguments: match one of its signatures',
        [F, Args]
      >
  : Reject<F, 'not a function: pass the type of something that can be called'>;
