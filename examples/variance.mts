// An algorithm that reads its input twice. C++: a ForwardIterator requirement.
import type { ForwardRange } from 'metakind';
import { anyRange } from 'metakind/runtime';

function mean(samples: ForwardRange<number>, measure: (sample: number) => number): number {
  let [total, count] = [0, 0];
  for (const sample of anyRange(samples)) {
    total += measure(sample);
    count += 1;
  }
  return total / count;
}

function variance(samples: ForwardRange<number>): number {
  const centre = mean(samples, (sample) => sample);
  return mean(samples, (sample) => (sample - centre) ** 2);
}

function* readings(): Generator<number> {
  for (const reading of [2, 4, 4, 4, 5, 5, 7, 9]) yield reading;
}

console.log(variance([...readings()]), variance(new Set([1, 3])), variance(Float64Array.of(5, 5)));

export function misuse(): void {
  // The second pass would see nothing, and the result would be NaN.
  // @ts-expect-error ForwardRange<number>
  variance(readings());
  // @ts-expect-error ForwardRange<number>
  variance(['1', '2']);
}

// Prints:
// 4 1 0
