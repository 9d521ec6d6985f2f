// Constant time where the range allows it. C++: tag dispatch, as in std::distance and std::advance.
import type { InputRange } from 'metakind';
import { dispatch } from 'metakind/runtime';

let steps = 0;

function distance(range: InputRange): number {
  return dispatch(range, {
    'random-access': (items) => items.length,
    input(items) {
      const start = steps;
      for (const _ of items) steps += 1;
      return steps - start;
    },
  });
}

function nth<V>(range: InputRange<V>, index: number): V | undefined {
  return dispatch(range, {
    'random-access': (items) => items[index],
    input(items) {
      for (const item of items) {
        steps += 1;
        if (index-- === 0) return item;
      }
      return undefined;
    },
  });
}

const letters = ['a', 'b', 'c'];
const third = nth(letters, 2); //=> string | undefined
console.log(distance(letters), third, `in ${steps} steps`);
console.log(distance(new Set(letters)), nth(new Set(letters), 1), `in ${steps} steps`);

export function misuse(): void {
  // @ts-expect-error is not assignable
  dispatch(letters, { 'random-access': (items) => items.length });
  // @ts-expect-error 'length' does not exist
  dispatch(letters, { input: (items) => items.length });
}

// Prints:
// 3 c in 0 steps
// 3 b in 5 steps
