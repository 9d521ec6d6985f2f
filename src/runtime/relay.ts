import type { Inspected } from './protocols.js';
import { asStep, isLast, lastStep } from './steps.js';
import type { Step } from './steps.js';

export type Change = (value: any) => unknown;

/**
 * An iterator that passes each call on to `source`, and gives each element through `change`. It
 * keeps the protocol as the language's iterator helpers do. Unlike them, it also passes on `throw`,
 * the arguments, and the value that the source returns.
 *
 * A generator cannot do this: until its first `next`, it runs no code on `return` or `throw`.
 */
export class Relay {
  private isRunning = false;
  private isFinished = false;

  constructor(
    private readonly source: Inspected,
    private readonly change?: Change,
  ) {}

  next(...args: unknown[]): Step {
    if (!this.begin()) return lastStep('next');
    try {
      // The helpers read `next` only once. A saved method is not inlined, and halves a loop's speed.
      const step = asStep(this.source.next(...args), 'next');
      return this.give(!!step.done, step.value);
    } finally {
      this.isRunning = false;
    }
  }

  return(...args: unknown[]): Step {
    return this.stop('return', args);
  }

  throw(...args: unknown[]): Step {
    return this.stop('throw', args);
  }

  /** Starts a call, unless the iterator has finished. */
  private begin(): boolean {
    if (this.isRunning) throw new TypeError('an iterator was called from inside its own call');
    if (this.isFinished) return false;
    // Every outcome but a new element finishes the iterator.
    return (this.isRunning = this.isFinished = true);
  }

  private stop(method: 'return' | 'throw', args: unknown[]): Step {
    const { source } = this;
    if (!this.begin()) return lastStep(method, args[0]);
    try {
      if (source[method]) {
        const step = asStep(source[method](...args), method, args[0]);
        return this.give(isLast(step, method), step.value);
      }
      if (method === 'throw') this.close();
      return lastStep(method, args[0]);
    } finally {
      this.isRunning = false;
    }
  }

  private give(done: boolean, given: unknown): Step {
    const { change } = this;
    try {
      const value = change && !done ? change(given) : given;
      this.isFinished = done;
      return { done, value } as Step;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Closes the source after an error that is not its own. */
  private close(): void {
    try {
      this.source.return?.();
    } catch {
      // The first error is the one to report.
    }
  }
}
