import { expectTypeOf } from 'expect-type';
import type { AssertNoAny } from 'metakind';
import { test } from 'vitest';
import type { Builder, Chain, Diamond, Grows, Report } from './models.js';

interface Cursor<T> {
  value: T;
  next(): Cursor<[T]>;
}

test('it ends on a type that keeps growing', () => {
  expectTypeOf<
    AssertNoAny<{ grows: Grows<1> | Cursor<1>; at: Date; job: Promise<unknown> }, 'holds'>
  >().toEqualTypeOf<'holds'>();
});

test('it finds any wherever it is', () => {
  // @ts-expect-error itself
  expectTypeOf<AssertNoAny<any>>();
  // @ts-expect-error a method of a result
  expectTypeOf<AssertNoAny<{ open(): { read(): { next(): any } } }>>();
  // @ts-expect-error an overload
  expectTypeOf<AssertNoAny<{ (a: 1): any; (a: 2): 2 }>>();
  // @ts-expect-error after a rest
  expectTypeOf<AssertNoAny<[1, ...2[], any]>>();
  // @ts-expect-error a subtype
  expectTypeOf<AssertNoAny<Set<any> & { tag: 0 }>>();
  // @ts-expect-error beside an index signature
  expectTypeOf<AssertNoAny<{ [key: string]: unknown; a: any }>>();
});

test('it ends where methods or paths are many', () => {
  expectTypeOf<AssertNoAny<Builder<1> | Diamond<30, 1>, 'holds'>>().toEqualTypeOf<'holds'>();
});

test('it looks far down', () => {
  // @ts-expect-error below three arrays
  expectTypeOf<AssertNoAny<Report<any>>>();
  // @ts-expect-error below many objects with the same keys
  expectTypeOf<AssertNoAny<Chain<30, any>>>();
});

test('it follows nested arrays behind a call', () => {
  // @ts-expect-error below ten arrays
  expectTypeOf<AssertNoAny<() => any[][][][][][][][][][]>>();
});
