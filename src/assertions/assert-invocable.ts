import type { IsAny, IsNever } from '../core/classification.js';
import type { IsInvocable } from '../core/invoke.js';
import type { Failure, OnFirst, OnMessage, OnSecond } from './internal/refusal.js';

/**
 * Fails to compile unless `F` can be called with `Args`. It is exact for a generic signature too.
 *
 * @example
 * declare function get<T, K extends keyof T>(from: T, key: K): T[K];
 * type Holds = AssertInvocable<typeof get, [{ id: 1 }, 'id']>;
 */
export type AssertInvocable<
  F extends OnFirst<Invocability<F, Args, true>, F, Message>,
  Args extends readonly unknown[] & OnSecond<Invocability<F, Args, true>, F, Args, Message>,
  Message extends OnMessage<Invocability<F, Args, true>, Message> = never,
> = Message;

/**
 * Fails to compile unless a call of `F` with `Args` is rejected. `F` must be a function.
 *
 * @example
 * declare function get<T, K extends keyof T>(from: T, key: K): T[K];
 * type Holds = AssertNotInvocable<typeof get, [{ id: 1 }, 'name']>;
 */
export type AssertNotInvocable<
  F extends OnFirst<Invocability<F, Args, false>, F, Message>,
  Args extends readonly unknown[] & OnSecond<Invocability<F, Args, false>, F, Args, Message>,
  Message extends OnMessage<Invocability<F, Args, false>, Message> = never,
> = Message;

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
