import type { IsTrue } from '../core/internal/truth.js';
import type { Failure, OnFirst, OnMessage } from './internal/refusal.js';

/**
 * Fails to compile, with `Message`, unless the condition is exactly `true`. C++: `static_assert`.
 *
 * @example
 * type Holds = StaticAssert<IsTuple<[1, 2]>, 'a point is a tuple'>;
 * type Fails = StaticAssert<IsTuple<number[]>, 'a row is a tuple'>; // error: a row is a tuple
 */
export type StaticAssert<
  Condition extends OnFirst<Holding<Condition>, Condition, Message>,
  Message extends OnMessage<Holding<Condition>, Message>,
> = Message;

type Holding<Condition> =
  IsTrue<Condition> extends true ? true : Failure<'static assertion failed', never>;
