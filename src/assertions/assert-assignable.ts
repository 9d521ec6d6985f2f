import type { IsAny, IsNever } from '../core/classification.js';
import type { IsConvertible } from '../core/relations.js';
import type { Failure, OnFirst, OnMessage, OnSecond } from './internal/refusal.js';

/**
 * Fails to compile unless `From` is assignable to `To`. It also fails if either is `any` or
 * `never`, which would prove nothing. It asks the compiler, which may answer yes without looking
 * below three nested arrays, maps or promises.
 *
 * @typeParam From - The type of the value.
 * @typeParam To - The type of the place that it goes to.
 * @typeParam Message - Your own text for the error.
 * @throws `the type is not assignable`.
 * @throws `any and never prove nothing`.
 *
 * @example
 * type Holds = AssertAssignable<Set<Date>, Iterable<Date>>;
 * type Fails = AssertAssignable<Date | null, Date, 'no null'>;
 * // error: no null
 */
export type AssertAssignable<
  From extends Assignable<From, To, Message>,
  To extends Accepting<From, To, Message>,
  Message extends ShownIfRefused<From, To, Message> = never,
> = Message;

type Assignable<From, To, Message> = OnFirst<Assignability<From, To, true>, From, Message>;
type Accepting<From, To, Message> = OnSecond<Assignability<From, To, true>, From, To, Message>;
type ShownIfRefused<From, To, Message> = OnMessage<Assignability<From, To, true>, Message>;

/**
 * Fails to compile if `From` is assignable to `To`, or if either is `any` or `never`.
 *
 * @typeParam From - The type of the value.
 * @typeParam To - The type of the place that it goes to.
 * @typeParam Message - Your own text for the error.
 * @throws `the type is assignable`.
 * @throws `any and never prove nothing`.
 *
 * @example
 * type Holds = AssertNotAssignable<readonly Date[], Date[]>;
 */
export type AssertNotAssignable<
  From extends NotAssignable<From, To, Message>,
  To extends NotAccepting<From, To, Message>,
  Message extends ShownIfAccepted<From, To, Message> = never,
> = Message;

type NotAssignable<From, To, Message> = OnFirst<Assignability<From, To, false>, From, Message>;
type NotAccepting<From, To, Message> = OnSecond<Assignability<From, To, false>, From, To, Message>;
type ShownIfAccepted<From, To, Message> = OnMessage<Assignability<From, To, false>, Message>;

type Assignability<From, To, Wanted> =
  true extends IsAny<From | To> | IsNever<From> | IsNever<To> ?
    Failure<'any and never prove nothing: use AssertSame for them', { from: From; to: To }>
  : IsConvertible<From, To> extends Wanted ? true
  : Failure<
      Wanted extends true ? 'the type is not assignable' : 'the type is assignable',
      { from: From; to: To }
    >;
