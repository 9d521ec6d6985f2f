// The rules of the iteration protocol that hold for both synchronous and asynchronous iterators.
import { describe } from './protocols.js';
import type { Inspected } from './protocols.js';

/** What an iterator's method gives: `{ done, value }`. */
export type Step = IteratorResult<unknown>;

export type Method = 'next' | 'return' | 'throw';

/** The answer of an iterator that has finished, which is that of a generator that has finished. */
export function lastStep(method: Method, given?: unknown): Step {
  if (method === 'throw') throw given;
  return { done: true, value: method === 'return' ? given : undefined };
}

/** `answer`, which must be a step. A promise is none: a loop over promises would never end. */
export function asStep(answer: any, method: Method, given?: unknown): Inspected {
  const isObject = typeof answer === 'object' ? answer !== null : typeof answer === 'function';
  return isObject && typeof answer.then !== 'function' ? answer : rejectStep(answer, method, given);
}

function rejectStep(answer: unknown, method: Method, given: unknown): never {
  // The `throw` of Node's `events.on` gives nothing. The caller's error says more than ours would.
  if (method === 'throw') throw given;
  throw new TypeError(
    `expected ${method}() to return { done, value }, but got ${describe(answer)}`,
  );
}

/** Whether a step ends the iteration. Many a hand-written `return` gives `{}`, which does. */
export function isLast(step: Inspected, method: Method): boolean {
  return method === 'return' ? step.done !== false : !!step.done;
}
