import type { Call } from './internal/resolve.js';
import type { Reject } from './internal/reject.js';

/**
 * Tells whether `F` can be called with these arguments. The call is a plain one, so it gives
 * `false` for a function that needs a `this`; ask {@link HasMethod} about its owner instead. A
 * union passes only if each of its members does.
 *
 * C++: `is_invocable`.
 *
 * @typeParam F - The type of the function.
 * @typeParam Args - The types of the arguments, as a tuple.
 * @example
 * type Parses = IsInvocable<typeof parseInt, [string, 16]>; //=> true
 * type NeedsText = IsInvocable<typeof parseInt, []>; //=> false
 */
export type IsInvocable<F, Args extends readonly unknown[]> =
  Call<F, [...Args], void> extends [unknown] ? true : false;

/**
 * The type that `F` returns when it is called with these arguments. The first overload that fits
 * decides, whereas TypeScript's `ReturnType` always takes the last.
 *
 * It sees only the last 8 overloads. For a generic function it puts each type parameter's
 * constraint in its place, and gives `unknown` where that would be untrue.
 *
 * C++: `invoke_result_t`.
 *
 * @typeParam F - The type of the function.
 * @typeParam Args - The types of the arguments, as a tuple.
 * @throws `not a function`, if `F` cannot be called.
 * @throws `the function needs a this`, if `F` declares a `this` parameter.
 * @throws `the function does not take these arguments`, if no overload fits.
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
      Reject<F, 'the function needs a this: wrap its type in OmitThisParameter'>
    : Reject<
        F,
        'the function does not take these arguments: match one of its signatures',
        [F, Args]
      >
  : Reject<F, 'not a function: pass the type of something that can be called'>;
