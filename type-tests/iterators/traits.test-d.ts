import { expectTypeOf } from 'expect-type';
import type { Category, IteratorTraits } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

interface Countdown {
  next(): { done?: false; value: 1 } | { done: true };
}

test('all the traits', () => {
  expectTypeOf<IteratorTraits<Generator<1, 2, 3>>>().toEqualTypeOf<{
    value: 1;
    return: 2;
    next: 3;
    iterator: Generator<1, 2, 3>;
    category: 'input';
    async: false;
  }>();
  expectTypeOf<IteratorTraits<AsyncIterator<1, 2, 3>>>().toEqualTypeOf<{
    value: 1;
    return: 2;
    next: 3;
    iterator: AsyncIterator<1, 2, 3>;
    category: 'input';
    async: true;
  }>();
  expectTypeOf<IteratorTraits<Countdown>>().toEqualTypeOf<{
    value: 1;
    return: undefined;
    next: unknown;
    iterator: Countdown;
    category: 'input';
    async: false;
  }>();
  expectTypeOf<
    IteratorTraits<{ next(): { done: boolean; value: 1 } }>['return']
  >().toEqualTypeOf<1>();
  expectTypeOf<IteratorTraits<{ next(): { value: 1 } }>['return']>().toEqualTypeOf<never>();
  expectTypeOf<IteratorTraits<{ next(): any }>['async']>().toEqualTypeOf<false>();
  expectTypeOf<IteratorTraits<Iterable<1> & AsyncIterable<2>>['async']>().toEqualTypeOf<false>();
});

test('unions, any, never and failure', () => {
  expectTypeOf<IteratorTraits<1[] | AsyncIterable<2>>['async']>().toEqualTypeOf<boolean>();
  expectTypeOf<IteratorTraits<any>>().toEqualTypeOf<{
    value: any;
    return: any;
    next: any;
    iterator: any;
    category: Category;
    async: boolean;
  }>();
  expectTypeOf<IteratorTraits<never>>().toEqualTypeOf<never>();
  expectError<IteratorTraits<unknown>>().toSay<'not a range'>();
});

test('an iterator that is any, or gives any', () => {
  type Untyped = { [Symbol.iterator](): any };
  type Loose = { next(): any };
  expectTypeOf<
    [
      IteratorTraits<Untyped>['value'],
      IteratorTraits<Untyped>['return'],
      IteratorTraits<Loose>['return'],
    ]
  >().toEqualTypeOf<[any, any, any]>();
});
