import { hasMethod } from './protocols.js';
import type { Inspected } from './protocols.js';
import { asStep, isLast, lastStep } from './steps.js';
import type { Method, Step } from './steps.js';
import { takingTurns } from './turns.js';

/** The asynchronous form of `Relay`, over an iterator of either kind. It awaits each element. */
export function asyncRelay(source: Inspected): AsyncIterableIterator<unknown> {
  let isFinished = false;

  async function pass(method: Method, args: unknown[]): Promise<Step> {
    let mustClose = false;
    try {
      const isAbsent = isFinished || (method !== 'next' && !source[method]);
      mustClose = isAbsent && method === 'throw';
      const answer: unknown = isAbsent ? lastStep(method, args[0]) : await source[method](...args);
      const step = asStep(answer, method, args[0]);
      const done = isLast(step, method);
      const { value } = step;
      isFinished ||= done;
      mustClose = true;
      return { done, value: hasMethod(value, 'then') ? await value : value } as Step;
    } catch (error) {
      mustClose &&= !isFinished;
      isFinished = true;
      try {
        if (mustClose) await source.return?.();
      } catch {
        // The first error is the one to report.
      }
      throw error;
    }
  }

  const iterator: AsyncIterableIterator<unknown> = {
    ...takingTurns(pass, () => isFinished),
    [Symbol.asyncIterator]: () => iterator,
  };
  return iterator;
}
