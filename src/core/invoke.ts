import type { IsAny } from './classification.js';
import type { Reject } from './internal/reject.js';

/**
 * Whether every member of `F` can be called with `Args`. C++: `is_invocable`.
 *
 * @example
 * type Parses = IsInvocable<typeof parseInt, [string, 16]>; //=> true
 * type NeedsText = IsInvocable<typeof parseInt, []>; //=> false
 */
export type IsInvocable<F, Args extends readonly unknown[]> =
  Call<F, [...Args]> extends [unknown] ? true : false;

/**
 * What `F` returns when it is called with `Args`, by the first overload that fits. It sees the last
 * 8 overloads, and reads a type parameter as its constraint. C++: `invoke_result_t`.
 *
 * @example
 * declare function read(path: string): Uint8Array;
 * declare function read(path: string, encoding: 'utf8'): string;
 * type Text = InvokeResult<typeof read, [string, 'utf8']>; //=> string
 */
export type InvokeResult<F, Args extends readonly unknown[]> =
  F extends unknown ? ResultOf<Call<F, [...Args]>, F, Args> : never;

type ResultOf<Outcome, F, Args> =
  Outcome extends [infer Result] ? Result
  : Outcome extends 'no overload' ?
    Reject<F, 'the function does not take these arguments: match one of its signatures', [F, Args]>
  : Reject<F, 'not a function: pass the type of something that can be called'>;

// The result is boxed, so that a function that returns `never` or `any` is not taken for a failure.
type Call<F, Args> =
  IsAny<F> extends true ? [any]
  : F extends (...args: never) => unknown ? FirstFit<Overloads<F>, Args>
  : 'not a function';

type FirstFit<Signatures, Args> =
  Signatures extends [[infer Params, infer Result], ...infer Rest] ?
    Args extends Params ?
      [Result]
    : FirstFit<Rest, Args>
  : 'no overload';

// With fewer than 8 overloads, the compiler fills the front with copies of the first.
type Overloads<F> =
  F extends (
    {
      (...args: infer P1): infer R1;
      (...args: infer P2): infer R2;
      (...args: infer P3): infer R3;
      (...args: infer P4): infer R4;
      (...args: infer P5): infer R5;
      (...args: infer P6): infer R6;
      (...args: infer P7): infer R7;
      (...args: infer P8): infer R8;
    }
  ) ?
    [[P1, R1], [P2, R2], [P3, R3], [P4, R4], [P5, R5], [P6, R6], [P7, R7], [P8, R8]]
  : [];
