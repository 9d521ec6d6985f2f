import { expectTypeOf } from 'expect-type';
import type { IteratorType } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('the iterator that a range gives', () => {
  expectTypeOf<IteratorType<Set<1>>>().toEqualTypeOf<ReturnType<Set<1>[typeof Symbol.iterator]>>();
  expectTypeOf<IteratorType<AsyncGenerator<1, 2, 3> | Iterator<4>>>().toEqualTypeOf<
    AsyncGenerator<1, 2, 3> | Iterator<4>
  >();
  expectTypeOf<IteratorType<ArrayLike<1>>>().toEqualTypeOf<Iterator<1, undefined, unknown>>();
  expectTypeOf<[IteratorType<any>, IteratorType<never>]>().toEqualTypeOf<[any, never]>();
  expectError<IteratorType<unknown>>().toSay<'not a range'>();
});

test('every kind of string has the iterator of string', () => {
  type Characters = ReturnType<string[typeof Symbol.iterator]>;
  expectTypeOf<IteratorType<`id-${string}`>>().toEqualTypeOf<Characters>();
  expectTypeOf<IteratorType<Uppercase<string>>>().toEqualTypeOf<Characters>();
});
