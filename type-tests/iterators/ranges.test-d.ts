import { expectTypeOf } from 'expect-type';
import type {
  Category,
  BidirectionalRange,
  ContiguousRange,
  ForwardRange,
  InputRange,
  Insertable,
  RandomAccessRange,
} from 'metakind';
import { test } from 'vitest';

type Fits<R> =
  | ([R] extends [InputRange<number>] ? 'input' : never)
  | ([R] extends [ForwardRange<number>] ? 'forward' : never)
  | ([R] extends [BidirectionalRange<number>] ? 'bidirectional' : never)
  | ([R] extends [RandomAccessRange<number>] ? 'random-access' : never)
  | ([R] extends [ContiguousRange<number>] ? 'contiguous' : never);
declare function element<V>(values: InputRange<V>): V;

test('each range is assignable to the weaker ones', () => {
  expectTypeOf<Fits<ContiguousRange<number>>>().toEqualTypeOf<Category>();
  expectTypeOf<Fits<RandomAccessRange<number>>>().toEqualTypeOf<Exclude<Category, 'contiguous'>>();
  expectTypeOf<Fits<BidirectionalRange<number>>>().toEqualTypeOf<
    'input' | 'forward' | 'bidirectional'
  >();
  expectTypeOf<Fits<ForwardRange<number>>>().toEqualTypeOf<'input' | 'forward'>();
  expectTypeOf<Fits<InputRange<number>>>().toEqualTypeOf<'input'>();
});

test('real types fit by their category', () => {
  expectTypeOf<Fits<Float32Array>>().toEqualTypeOf<Category>();
  expectTypeOf<Fits<readonly 1[]>>().toEqualTypeOf<Exclude<Category, 'contiguous'>>();
  expectTypeOf<Fits<Set<1> | 1[]>>().toEqualTypeOf<'input' | 'forward'>();
  expectTypeOf<
    Fits<Generator<1, 'done'> & { size: number; reversed(): 1[] }>
  >().toEqualTypeOf<'input'>();
  expectTypeOf<Fits<Iterator<1, 'done', 'sent'>>>().toEqualTypeOf<'input'>();
  expectTypeOf<
    [Fits<string[]>, Fits<AsyncIterable<1>>, Fits<DataView>, Fits<unknown>]
  >().toEqualTypeOf<[never, never, never, never]>();
  expectTypeOf<[Fits<any>, Fits<never>]>().toEqualTypeOf<[Category, Category]>();
});

test('strings are rejected', () => {
  expectTypeOf<string>().not.toExtend<InputRange>();
  expectTypeOf<string>().not.toExtend<ForwardRange>();
  expectTypeOf<string>().not.toExtend<RandomAccessRange>();
});

test('the element is inferred', () => {
  expectTypeOf(element(new Map<1, 2>())).toEqualTypeOf<[1, 2]>();
  expectTypeOf(element({ length: 1, 0: 'a' })).toEqualTypeOf<string>();
});

test('Insertable', () => {
  expectTypeOf<number[] | Set<number>>().toExtend<Insertable<1>>();
  expectTypeOf<1[]>().not.toExtend<Insertable<number>>();
  expectTypeOf<Set<1>>().not.toExtend<Insertable<number>>();
  expectTypeOf<readonly number[]>().not.toExtend<Insertable<number>>();
});
