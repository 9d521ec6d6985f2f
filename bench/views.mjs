// Times reading through a view, as a ratio to the same work on its source.
import { transformed, view } from '../dist/esm/index.js';

const [ROUNDS, PASSES] = [15, 100];
const numbers = Array.from({ length: 10_000 }, (_, index) => index);

/** @type {(value: number) => number} */
const double = (value) => value * 2;

// Each reader is compiled anew, so that no measurement inherits what the engine learnt in another.
/** @type {(body: string) => (range: unknown, change: typeof double) => number} */
const reader = (body) =>
  /** @type {any} */ (
    new Function('range', 'change', `let sum = 0; ${body}; return sum; // ${Math.random()}`)
  );

const loop = 'for (const value of range) sum = (sum + value) | 0';
const byIndex = 'for (let i = 0, end = range.length; i < end; i += 1) sum = (sum + range[i]) | 0';

/**
 * @param {string} body
 * @param {unknown} range
 * @returns {{ milliseconds: number, sum: number }} The median time.
 */
function time(body, range) {
  const read = reader(body);
  let sum = 0;
  const times = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    for (let pass = 0; pass < PASSES; pass += 1) sum = read(range, double);
    return performance.now() - start;
  });
  return { milliseconds: times.toSorted((a, b) => a - b)[ROUNDS >> 1] ?? NaN, sum };
}

/** @returns {string} Markdown. */
export function viewsTable() {
  const set = new Set(numbers);
  /** @type {[name: string, viewed: [string, unknown], direct: [string, unknown]][]} */
  const rows = [
    ['Loop over `view(array)`', [loop, view(numbers)], [loop, numbers]],
    ['Loop over `view(set)`', [loop, view(set)], [loop, set]],
    [
      'Loop over `transformed(array, f)`',
      [loop, transformed(numbers, double)],
      [loop.replace('+ value', '+ change(value)'), numbers],
    ],
    ['Read `view(array)` by index', [byIndex, view(numbers)], [byIndex, numbers]],
  ];
  const lines = rows.map(([name, viewed, direct]) => {
    const [ours, theirs] = [time(...viewed), time(...direct)];
    if (ours.sum !== theirs.sum) throw new Error(`${name} gives another sum than its source`);
    return `| ${name} | ${(ours.milliseconds / theirs.milliseconds).toFixed(1)} |`;
  });
  return ['| Work | Time, as a ratio to the source |', '| --- | --: |', ...lines].join('\n');
}
