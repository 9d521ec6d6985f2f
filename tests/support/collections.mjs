// Every kind of source and container, each made from an array of distinct numbers.
import Denque from 'denque';
import Immutable from 'immutable';
import { Deque, LinkList, OrderedMap, OrderedSet, Vector } from 'js-sdsl';
import { LRUCache } from 'lru-cache';
import * as mnemonist from 'mnemonist';
import btree from 'sorted-btree';
import { Yallist } from 'yallist';

const BTree = btree.default ?? btree;
const entriesOf = (items) => items.map((item) => [item, `${item}`]);
const stepsOf = (items) => {
  const cursor = items.values();
  return { next: () => cursor.next() };
};

class Pile {
  items = [];
  push(item) {
    this.items.push(item);
  }
  [Symbol.iterator]() {
    return this.items.values();
  }
}

class Sealed {
  constructor(items) {
    this.items = items;
  }
  [Symbol.iterator]() {
    return this.items.values();
  }
}

class Newest extends Pile {
  constructor(capacity = 2) {
    super();
    this.capacity = capacity;
  }
  push(item) {
    this.items = [...this.items, item].slice(-this.capacity);
  }
}

class Sized extends Pile {
  constructor(capacity) {
    super();
    this.capacity = capacity;
  }
}

const filled = (container, items) => (items.forEach((item) => container.push(item)), container);

/** Each gives the items back in order. */
export const sequences = {
  array: (items) => [...items],
  'typed array': (items) => Float64Array.from(items),
  'array-like': (items) => ({ ...items, length: items.length }),
  arguments: (items) =>
    (function () {
      return arguments;
    })(...items),
  Set: (items) => new Set(items),
  generator: function* (items) {
    yield* items;
  },
  'bare iterator': stepsOf,
  'iterator with a length of 0': (items) => ({ ...stepsOf(items), length: 0 }),
  'reversible list': (items) => ({
    [Symbol.iterator]: () => items.values(),
    reversed: () => items.toReversed(),
  }),
  'class with push': (items) => filled(new Pile(), items),
  'class with a constructor': (items) => new Sealed(items),
  'class with a default capacity': (items) => filled(new Newest(Infinity), items),
  'class with a capacity': (items) => filled(new Sized(9), items),
  'Immutable.List': Immutable.List,
  'Immutable.OrderedSet': Immutable.OrderedSet,
  'Immutable.Stack': Immutable.Stack,
  Yallist: (items) => new Yallist(items),
  'js-sdsl Vector': (items) => new Vector(items),
  'js-sdsl LinkList': (items) => new LinkList(items),
  'js-sdsl Deque': (items) => new Deque(items),
  'mnemonist Queue': (items) => mnemonist.Queue.from(items),
  'mnemonist Stack': (items) => mnemonist.Stack.from(items.toReversed()),
  'mnemonist LinkedList': (items) => mnemonist.LinkedList.from(items),
};

/** Each yields `[item, text]`, in an order of its own. */
export const maps = {
  Map: (items) => new Map(entriesOf(items)),
  'Immutable.Map': (items) => Immutable.Map(entriesOf(items)),
  'js-sdsl OrderedMap': (items) => new OrderedMap(entriesOf(items)),
  BTree: (items) => new BTree(entriesOf(items)),
  LRUCache: (items) =>
    entriesOf(items).reduce((cache, entry) => cache.set(...entry), new LRUCache({ max: 99 })),
};

export const classes = [
  Array,
  Set,
  Float64Array,
  Pile,
  Sealed,
  Newest,
  Sized,
  Yallist,
  Vector,
  OrderedSet,
  Denque,
  Immutable.List,
  mnemonist.Stack,
  mnemonist.Queue,
];

/** Empty outputs, and how to read each. */
export const outputs = {
  array: [() => []],
  Set: [() => new Set()],
  Yallist: [() => new Yallist()],
  Denque: [() => new Denque(), (queue) => queue.toArray()],
  'mnemonist Heap': [() => new mnemonist.Heap(), (heap) => heap.toArray()],
  'mnemonist MultiSet': [() => new mnemonist.MultiSet()],
  'Immutable.List': [() => Immutable.List()],
  'Immutable.Set': [() => Immutable.Set()],
  'mutable Immutable.List': [() => Immutable.List().asMutable()],
};
