import type { IsAny, IsNever } from '../core/classification.js';
import type { IsInvocable } from '../core/invoke.js';
import type { Failure, OnFirst, OnMessage, OnSecond } from './internal/refusal.js';

/**
 * Fails to compile unless `F` can be called with `Args`. It is exact for a generic signature too.
 *
 * @typeParam F - The type of the function.
 * @typeParam Args - The types of the arguments, as a tuple.
 * @typeParam Message - Your own text for the error.
 * @throws `the call is rejected`.
 * @throws `not a function`.
 * @throws `any and never prove nothing`.
 *
 * @example
 * declare function get<T, K extends keyof T>(from: T, key: K): T[K];
 * type Holds = AssertInvocable<typeof get, [{ id: 1 }, 'id']>;
 */
export type AssertInvocable<
  F extends Invocable<F, Args, Message>,
  Args extends readonly unknown[] & Accepted<F, Args, Message>,
  Message extends ShownIfRejected<F, Args, Message> = never,
> = Message;

type Invocable<F, Args, Message> = OnFirst<Invocability<F, Args, true>, F, Message>;
type Accepted<F, Args, Message> = OnSecond<Invocability<F, Args, true>, F, Args, Message>;
type ShownIfRejected<F, Args, Message> = OnMessage<Invocability<F, Args, true>, Message>;

/**
 * Fails to compile unless a call of `F` with `Args` is rejected. `F` must be a function.
 *
 * @typeParam F - The type of the function.
 * @typeParam Args - The types of the arguments, as a tuple.
 * @typeParam Message - Your own text for the error.
 * @throws `the call is accepted`.
 * @throws `not a function`.
 * @throws `any and never prove nothing`.
 *
 * @example
 * declare function get<T, K extends keyof T>(from: T, key: K): T[K];
 * type Holds = AssertNotInvocable<typeof get, [{ id: 1 }, 'name']>;
 */
export type AssertNotInvocable<
  F extends NotInvocable<F, Args, Message>,
  Args extends readonly unknown[] & Rejected<F, Args, Message>,
  Message extends ShownIfAccepted<F, Args, Message> = never,
> = Message;

type NotInvocable<F, Args, Message> = OnFirst<Invocability<F, Args, false>, F, Message>;
type Rejected<F, Args, Message> = OnSecond<Invocability<F, Args, false>, F, Args, Message>;
type ShownIfAccepted<F, Args, Message> = OnMessage<Invocability<F, Args, false>, Message>;

type Invocability<F, Args, Wanted> =
  true extends IsAny<F | Args> | IsNever<F> | IsNever<Args> ?
    Failure<
      'any and never prove nothing: pass a function and a tuple',
      { function: F; arguments: Args }
    >
  : [F, Args] extends [(...args: never) => unknown, infer List extends readonly unknown[]] ?
    IsInvocable<F, List> extends Wanted ?
      true
    : Failure<
        Wanted extends true ? 'the call is rejected' : 'the call is accepted',
        { arguments: Args; function: F }
      >
  : Failure<'not a function', { function: F }>;
