import type { IsAny, IsNever } from '../core/classification.js';
import type { IsConvertible } from '../core/relations.js';
import type { Failure, OnFirst, OnMessage, OnSecond } from './internal/refusal.js';

/**
 * Fails to compile unless `From` is assignable to `To`. It also fails if either is `any` or
 * `never`, which would prove nothing.
 *
 * @example
 * type Holds = AssertAssignable<Set<Date>, Iterable<Date>>;
 * type Fails = AssertAssignable<Date | null, Date, 'never null'>; // error: never null
 */
export type AssertAssignable<
  From extends OnFirst<Assignability<From, To, true>, From, Message>,
  To extends OnSecond<Assignability<From, To, true>, From, To, Message>,
  Message extends OnMessage<Assignability<From, To, true>, Message> = never,
> = Message;

/**
 * Fails to compile if `From` is assignable to `To`, or if either is `any` or `never`.
 *
 * @example
 * type Holds = AssertNotAssignable<readonly Date[], Date[]>;
 */
export type AssertNotAssignable<
  From extends OnFirst<Assignability<From, To, false>, From, Message>,
  To extends OnSecond<Assignability<From, To, false>, From, To, Message>,
  Message extends OnMessage<Assignability<From, To, false>, Message> = never,
> = Message;

type Assignability<From, To, Wanted> =
  true extends IsAny<From | To> | IsNever<From> | IsNever<To> ?
    Failure<'any and never prove nothing: use AssertSame for them', { from: From; to: To }>
  : IsConvertible<From, To> extends Wanted ? true
  : Failure<
      Wanted extends true ? 'the type is not assignable' : 'the type is assignable',
      { from: From; to: To }
    >;
