// A stack over any back-insertable container. C++: a template-template parameter, with a concept.
import type {
  Apply,
  ArrayTemplate,
  Concept,
  ConvertibleTo,
  Requires,
  SetTemplate,
  Template,
} from 'metakind';

type BackInsertable<T> = Concept<
  'BackInsertable',
  {
    'a push method': ConvertibleTo<{ push(value: T): unknown }>;
    'a pop method': ConvertibleTo<{ pop(): T | undefined }>;
  }
>;

class Stack<T, C extends Template<[unknown]> = ArrayTemplate> {
  // The concept explains a misfit to the caller, and tells the body what it may use.
  constructor(readonly items: Requires<Apply<C, [T]>, BackInsertable<T>>) {}

  push(value: T): this {
    this.items.push(value);
    return this;
  }

  pop(): T | undefined {
    return this.items.pop();
  }
}

// Keeps only the newest elements.
class Recent<T> {
  #items: T[] = [];
  constructor(readonly capacity: number) {}

  push(value: T): void {
    this.#items = [...this.#items, value].slice(-this.capacity);
  }

  pop(): T | undefined {
    return this.#items.pop();
  }
}

interface RecentTemplate extends Template<[unknown]> {
  type: Recent<this[0]>;
}

const calls = new Stack<string>([]).push('main').push('parse');
const undo = new Stack<number, RecentTemplate>(new Recent(2)).push(1).push(2).push(3);
const capacity = undo.items.capacity; //=> number
console.log(calls.pop(), capacity, undo.pop(), undo.pop(), undo.pop());

export function misuse(): unknown {
  // @ts-expect-error BackInsertable is not satisfied: it needs a
  return new Stack<number, SetTemplate>(new Set([1]));
}

// Prints:
// parse 2 3 2 undefined
