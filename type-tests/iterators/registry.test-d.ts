import { expectTypeOf } from 'expect-type';
import type {
  Satisfies,
  IteratorCategory,
  DeepValueType,
  IteratorType,
  KeyType,
  RangeOf,
  IteratorTraits,
  AsyncValueType,
  ValueType,
} from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

declare class Ring<V> {
  ringAt(index: number): V;
}
declare class Feed<V> {
  poll(): V;
}
declare class Cursored {
  open(): Iterator<1, 2, 3>;
}
interface Replay<V> extends Iterable<V> {
  rewind(): void;
}
interface Disputed extends Iterable<1> {
  disputed: true;
}
interface Misspelt {
  misspelt: true;
}
interface Invented {
  invented: true;
}
declare module 'metakind' {
  interface IteratorTraitsRegistry<T> {
    'one/Ring': T extends Ring<infer V> ? { value: { item: V }; category: 'random-access' } : never;
    'one/Feed': T extends Feed<infer V> ? { value: V; async: true } : never;
    'one/Cursored': T extends Cursored ? { iterator: Iterator<1, 2, 3> } : never;
    'one/Replay': T extends Replay<unknown> ? { category: 'forward' } : never;
    'one/Disputed': T extends Disputed ? { category: 'forward' } : never;
    'one/Misspelt': T extends Misspelt ? { value: 1; catgory: 'forward' } : never;
    'one/Invented': T extends Invented ? { value: 1; category: 'fast' } : never;
  }
}
declare module 'metakind' {
  interface IteratorTraitsRegistry<T> {
    'two/Ring': T extends Ring<infer V> ? { value: { item: V }; return: 'end' } : never;
    // Without `strictNullChecks`, `null` fits the pattern of every entry.
    'two/null': T extends null ? { value: 1 } : never;
    'two/Disputed': T extends Disputed ? { category: 'input' } : never;
  }
}

test('an entry teaches every trait a type, and entries that agree merge', () => {
  expectTypeOf<IteratorTraits<Ring<1>>>().toEqualTypeOf<{
    value: { item: 1 };
    return: 'end';
    next: unknown;
    iterator: Iterator<{ item: 1 }, undefined, unknown>;
    category: 'random-access';
    async: false;
  }>();
  expectTypeOf<
    [KeyType<Ring<1>>, DeepValueType<Ring<1>[]>, Satisfies<Ring<1>, RangeOf<object, 'forward'>>]
  >().toEqualTypeOf<[number, { item: 1 }, true]>();
});

test('a trait that is left out is derived', () => {
  expectTypeOf<[ValueType<Replay<1>>, IteratorCategory<Replay<1>>]>().toEqualTypeOf<
    [1, 'forward']
  >();
  expectTypeOf<
    [IteratorCategory<Feed<1>>, AsyncValueType<Feed<Promise<1>>>, IteratorType<Feed<1>>]
  >().toEqualTypeOf<['input', 1, AsyncIterator<1, undefined, unknown>]>();
  expectTypeOf<[ValueType<Cursored>, IteratorTraits<Cursored>['return']]>().toEqualTypeOf<[1, 2]>();
  expectTypeOf<IteratorType<Feed<1> & Generator<2, 3, 4>>>().toEqualTypeOf<Generator<2, 3, 4>>();
  expectTypeOf<AsyncValueType<Feed<1> & AsyncIterable<2>>>().toEqualTypeOf<1>();
});

test('entries that disagree, or are malformed, give an error', () => {
  expectError<ValueType<Disputed>>().toSay<'disagree'>();
  expectError<IteratorCategory<Disputed>>().toSay<'disagree'>();
  expectError<IteratorTraits<Disputed>>().toSay<'disagree'>();
  expectError<ValueType<Misspelt>>().toSay<'bad entry'>();
  expectError<ValueType<Invented>>().toSay<'bad entry'>();
});

test('null is no range, even where an entry fits it', () => {
  expectError<ValueType<null>>().toSay<'not a range'>();
});
