// An interface that hides its container, and a copy into any other. C++: any_range, back_inserter.
import type { InputRange, Insertable } from 'metakind';
import { anyRange, inserter } from 'metakind/runtime';

class Inbox {
  readonly #unread = new Set<string>();

  receive(subject: string): void {
    this.#unread.add(subject);
  }

  // A live view. Callers cannot reach the set, so it can become an array tomorrow.
  get unread(): Iterable<string> {
    return anyRange(this.#unread);
  }
}

function copy<V, Target extends Insertable<V>>(source: InputRange<V>, target: Target): Target {
  const insert = inserter<V>(target);
  for (const value of anyRange(source)) insert(value);
  return target;
}

const inbox = new Inbox();
const { unread } = inbox;
inbox.receive('invoice');
inbox.receive('lunch');

const list = copy(unread, ['welcome']); //=> string[]
const known = copy(unread, new Set(['lunch'])); //=> Set<string>
console.log(list.join(), known.size, unread instanceof Set);

export function misuse(): void {
  // @ts-expect-error Insertable<string>
  copy(unread, Object.freeze(['welcome']));
  // @ts-expect-error Insertable<string>
  copy(unread, new Set<number>());
}

// Prints:
// welcome,invoice,lunch 2 false
