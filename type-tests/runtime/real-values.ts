// Real values beside their static category, which the compiler checks here. A run-time test then
// compares it with what `iteratorCategory` says.
import Immutable from 'immutable';
import { Vector } from 'js-sdsl';
import { LRUCache } from 'lru-cache';
import type { IteratorCategory } from 'metakind';
import { Yallist } from 'yallist';

const row = <Range>(name: string, range: Range, category: NoInfer<IteratorCategory<Range>>) => ({
  name,
  range,
  category,
});

const sparse: number[] = [];
sparse[3] = 1;
const sparseArrayLike: ArrayLike<number> = { length: 3, 1: 1 };
const sizeless: Iterable<number> = [1];

export const realValues = [
  row('a typed array', new Float64Array(2), 'contiguous'),
  row('an empty typed array', new Uint8Array(0), 'contiguous'),
  row('a Buffer', Buffer.from('ab'), 'contiguous'),
  row('an array', [1], 'random-access'),
  row('an empty array', [], 'random-access'),
  row('a sparse array', sparse, 'random-access'),
  row('a sparse array-like', sparseArrayLike, 'random-access'),
  row(
    'arguments',
    (function (_first: unknown) {
      return arguments;
    })(undefined),
    'random-access',
  ),
  row(
    'a reversible list',
    { [Symbol.iterator]: () => [1].values(), reversed: () => [1] },
    'bidirectional',
  ),
  row('a string', 'ab', 'forward'),
  row('a boxed string', Object('ab') as InstanceType<StringConstructor>, 'forward'),
  row('a Set', new Set([1]), 'forward'),
  row('a Map', new Map([[1, 2]]), 'forward'),
  row('URLSearchParams', new URLSearchParams('a=1'), 'forward'),
  row('an Immutable.List', Immutable.List([1]), 'forward'),
  row('a Yallist', new Yallist([1]), 'forward'),
  row('an empty Yallist', new Yallist<number>(), 'forward'),
  row('a js-sdsl Vector', new Vector([1]), 'forward'),
  row('an LRUCache', new LRUCache({ max: 1 }), 'forward'),
  row('an Immutable.Seq', Immutable.Seq([1]), 'input'),
  row('Headers', new Headers(), 'input'),
  row('an array typed as an Iterable', sizeless, 'input'),
  row(
    'a generator',
    (function* () {
      yield 1;
    })(),
    'input',
  ),
  row("a Map's keys", new Map().keys(), 'input'),
  row('a bare iterator', { next: () => ({ done: false, value: 1 }) }, 'input'),
];
