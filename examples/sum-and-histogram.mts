// One algorithm for every range. C++: iterator_traits<It>::value_type.
import type { InputRange, ValueType } from 'metakind';
import { anyRange } from 'metakind/runtime';

function sum(values: InputRange<number>): number {
  let total = 0;
  for (const value of anyRange(values)) total += value;
  return total;
}

function histogram<R extends InputRange>(values: R): Map<ValueType<R>, number> {
  const counts = new Map<ValueType<R>, number>();
  for (const value of anyRange(values)) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

function countdown(from: number): Iterator<number, 'liftoff'> {
  return { next: () => (from > 0 ? { value: from-- } : { done: true, value: 'liftoff' }) };
}

const stock = new Map([['pears', 4]]);
const words = histogram(['to', 'be', 'or', 'not', 'to', 'be']); //=> Map<string, number>
const entries = histogram(stock); //=> Map<[string, number], number>
const ticks = histogram(countdown(2)); //=> Map<number, number>

console.log(sum(countdown(4)), sum(stock.values()), sum(Uint8Array.of(1, 2)));
console.log(words.get('to'), JSON.stringify([...entries]), [...ticks.keys()].join());

export function misuse(): void {
  // @ts-expect-error InputRange<number>
  sum(stock);
  // @ts-expect-error InputRange
  histogram('to be');
}

// Prints:
// 10 4 3
// 2 [[["pears",4],1]] 2,1
