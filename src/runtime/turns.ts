import type { Method, Step } from './steps.js';

type Call = (...args: unknown[]) => Promise<Step>;

/**
 * The methods of an asynchronous iterator whose calls take turns at `pass`, as a generator's do.
 *
 * There is one exception. A _stop_, which is a `return` or a `throw`, does not wait for a `next`,
 * because that may not settle until the source is closed. The calls that wait before the stop go
 * with it, so that the source still sees every call in order.
 */
export function takingTurns(
  pass: (method: Method, args: unknown[]) => Promise<Step>,
  isFinished: () => boolean,
): Record<Method, Call> {
  const waiting: (() => void)[] = [];
  let running = 0;
  let waitingStops = 0;
  let isStopping = false;

  const mayStart = (): boolean => !isStopping && (!running || waitingStops > 0 || isFinished());

  function startWaiting(): void {
    while (waiting.length > 0 && mayStart()) waiting.shift()!();
  }

  const callOf =
    (method: Method): Call =>
    (...args) =>
      new Promise((resolve, reject) => {
        const isStop = method !== 'next';
        const ending = (settle: (outcome: any) => void) => (outcome: unknown) => {
          settle(outcome);
          running -= 1;
          if (isStop) isStopping = false;
          startWaiting();
        };
        if (isStop) waitingStops += 1;
        waiting.push(() => {
          running += 1;
          if (isStop) waitingStops -= 1;
          isStopping = isStop;
          pass(method, args).then(ending(resolve), ending(reject));
        });
        startWaiting();
      });

  return { next: callOf('next'), return: callOf('return'), throw: callOf('throw') };
}
