import type { IsTrue } from '../core/internal/truth.js';
import type { Failure, OnFirst, OnMessage } from './internal/refusal.js';

/**
 * Fails to compile, with `Message`, unless the condition is exactly `true`.
 *
 * C++: `static_assert`.
 *
 * @typeParam Condition - What must be `true`.
 * @typeParam Message - Your own text for the error.
 * @throws `static assertion failed`.
 *
 * @example
 * type Holds = StaticAssert<IsTuple<[1, 2]>, 'a point is a tuple'>;
 * type Fails = StaticAssert<IsTuple<number[]>, 'no tuple'>; // error: no tuple
 */
export type StaticAssert<
  Condition extends ExactlyTrue<Condition, Message>,
  Message extends ShownUnlessTrue<Condition, Message>,
> = Message;

type ExactlyTrue<Condition, Message> = OnFirst<Holding<Condition>, Condition, Message>;
type ShownUnlessTrue<Condition, Message> = OnMessage<Holding<Condition>, Message>;

type Holding<Condition> =
  IsTrue<Condition> extends true ? true : Failure<'static assertion failed', never>;
