// Text parsed into any kind of map. C++: template-template parameters of differing arity.
import type { Apply, Default, MapTemplate, RecordTemplate, SetTemplate, Template } from 'metakind';

// A template cannot be inferred from a value, so it is named once, and the text comes second.
function parserInto<M extends Template<[key: string, value: string]>>(
  create: (entries: [string, string][]) => Apply<M, [string, string]>,
): (text: string) => Apply<M, [string, string]> {
  return (text) =>
    create([...text.matchAll(/(\w+)=(\S*)/g)].map(([, name = '', value = '']) => [name, value]));
}

type Order<Key> = (a: Key, b: Key) => number;

class SortedMap<Key, Value, Compare extends Order<Key> = Order<Key>> {
  constructor(
    readonly entries: [Key, Value][],
    readonly compare: Compare,
  ) {
    entries.sort(([a], [b]) => compare(a, b));
  }
}

// Three parameters, but the third has a default, so it fits where two are wanted.
interface SortedMapTemplate extends Template<
  [key: unknown, value: unknown, compare?: Order<never>]
> {
  type: SortedMap<this[0], this[1], Default<this[2], Order<this[0]>>>;
}

const text = 'port=80 host=example.org';
const asMap = parserInto<MapTemplate>((entries) => new Map(entries))(text); //=> Map<string, string>
const asRecord = parserInto<RecordTemplate>(Object.fromEntries)(text); //=> Record<string, string>
const parseSorted = parserInto<SortedMapTemplate>(
  (entries) => new SortedMap(entries, (a, b) => a.localeCompare(b)),
);
const sorted = parseSorted(text); //=> SortedMap<string, string, Order<string>>

console.log(asMap.get('port'), asRecord.host, sorted.entries.map(([name]) => name).join());

export function misuse(): void {
  // @ts-expect-error 'SetTemplate' does not satisfy the constraint
  parserInto<SetTemplate>(() => new Set());
}

// Prints:
// 80 example.org host,port
