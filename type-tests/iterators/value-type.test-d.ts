import { expectTypeOf } from 'expect-type';
import type {
  CompileError,
  IsCompileError,
  ForwardRange,
  InputRange,
  AsyncValueType,
  ValueType,
} from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

declare class Countdown {
  next(): { done: false; value: number } | { done: true; value: 'liftoff' };
}
interface Loose {
  next(): { done: boolean; value: 1 };
}

test('iterables', () => {
  expectTypeOf<ValueType<readonly [1, 'a'?]>>().toEqualTypeOf<1 | 'a' | undefined>();
  expectTypeOf<ValueType<Map<1, 2> | Set<3> | string>>().toEqualTypeOf<[1, 2] | 3 | string>();
  expectTypeOf<ValueType<[]>>().toEqualTypeOf<never>();
  expectTypeOf<ValueType<Promise<1>[]>>().toEqualTypeOf<Promise<1>>();
  expectTypeOf<ValueType<{ [Symbol.iterator](): Countdown }>>().toEqualTypeOf<number>();
  expectTypeOf<
    ValueType<{ [Symbol.iterator](): { next(): { done: boolean; value?: 1 } } }>
  >().toEqualTypeOf<1 | undefined>();
  expectTypeOf<ValueType<{ [Symbol.iterator](): any }>>().toEqualTypeOf<any>();
});

test('bare iterators, without their final value', () => {
  expectTypeOf<
    [
      ValueType<Iterator<1, 2>>,
      ValueType<AsyncIterator<1, 2>>,
      ValueType<Countdown>,
      ValueType<Loose>,
    ]
  >().toEqualTypeOf<[1, 1, number, 1]>();
});

test('array-likes', () => {
  expectTypeOf<ValueType<ArrayLike<1>>>().toEqualTypeOf<1>();
  expectTypeOf<ValueType<{ length: 2; 0: 'a'; 1: 'b' }>>().toEqualTypeOf<'a' | 'b'>();
  expectTypeOf<
    ValueType<{ length: number; [index: number]: 1; [name: string]: unknown }>
  >().toEqualTypeOf<1>();
});

test('the synchronous element comes first', () => {
  expectTypeOf<ValueType<Iterable<1> & AsyncIterable<2>>>().toEqualTypeOf<1>();
  expectTypeOf<ValueType<AsyncIterable<2>>>().toEqualTypeOf<2>();
});

test('any and never', () => {
  expectTypeOf<
    [ValueType<any>, ValueType<never>, ValueType<Set<any>>, ValueType<Set<unknown>>]
  >().toEqualTypeOf<[any, never, any, unknown]>();
});

test('what is no range', () => {
  expectError<ValueType<unknown>>().toSay<'not a range'>();
  expectError<ValueType<null>>().toSay<'not a range'>();
  expectError<ValueType<() => void>>().toSay<'not a range'>();
  expectError<ValueType<{ length: number }>>().toSay<'not a range'>();
  expectError<ValueType<{ [index: number]: 1 }>>().toSay<'not a range'>();
  expectError<ValueType<{ length: number; [name: string]: unknown }>>().toSay<'not a range'>();
  expectError<ValueType<{ next(): Date }>>().toSay<'not a range'>();
  expectError<ValueType<{ [Symbol.iterator](): 1 }>>().toSay<'not an iterator'>();
  expectTypeOf<IsCompileError<ValueType<1[] | undefined>>>().toEqualTypeOf<true>();
  expectTypeOf<ValueType<CompileError<'first'>>>().toEqualTypeOf<CompileError<'first'>>();
});

test('AsyncValueType', () => {
  expectTypeOf<AsyncValueType<Iterable<1> & AsyncIterable<2>>>().toEqualTypeOf<2>();
  expectTypeOf<AsyncValueType<Promise<1>[] | AsyncIterator<2, 3>>>().toEqualTypeOf<1 | 2>();
  expectTypeOf<[AsyncValueType<any>, AsyncValueType<never>]>().toEqualTypeOf<[any, never]>();
  expectError<AsyncValueType<unknown>>().toSay<'not a range'>();
});

test('generic code can use the element', () => {
  const fixed = <R extends InputRange<number>>(value: ValueType<R>) => value.toFixed();
  const element = <V>(value: ValueType<ForwardRange<V>>): V => value;
  expectTypeOf(fixed<1[]>(1)).toEqualTypeOf<string>();
  expectTypeOf(element<1>(1)).toEqualTypeOf<1>();
});

test('an intersection of ranges, and a pattern of strings', () => {
  expectTypeOf<ValueType<{ a: 1 }[] & { b: 2 }[]>>().toEqualTypeOf<{ a: 1 } & { b: 2 }>();
  expectTypeOf<
    [ValueType<Set<Date> & Iterable<unknown>>, ValueType<`id-${string}`>]
  >().toEqualTypeOf<[Date, string]>();
  expectTypeOf<AsyncValueType<AsyncIterable<1 | 2> & AsyncIterable<2 | 3>>>().toEqualTypeOf<2>();
});

test('as a parameter it checks its argument, which has no say in what the range is', () => {
  const has = <R extends Iterable<unknown>>(range: R, _value: ValueType<R>): R => range;
  expectTypeOf(has(['a'], 'b')).toEqualTypeOf<string[]>();
  // @ts-expect-error a string is a range too, but not this one
  has([1], 'a');
});
