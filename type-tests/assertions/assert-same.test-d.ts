import { expectTypeOf } from 'expect-type';
import type { AssertSame, IsSame } from 'metakind';
import { test } from 'vitest';
import type { Builder, Chain, Diamond, Grows, Report } from './models.js';

test('AssertSame is identity', () => {
  expectTypeOf<AssertSame<1 | 2, 2 | 1, 'holds'>>().toEqualTypeOf<'holds'>();
  expectTypeOf<AssertSame<never, never, 'holds'>>().toEqualTypeOf<'holds'>();
  // @ts-expect-error any
  expectTypeOf<AssertSame<any, 1, 'fails'>>();
  // @ts-expect-error never
  expectTypeOf<AssertSame<never, 1, 'fails'>>();
  // @ts-expect-error unknown
  expectTypeOf<AssertSame<unknown, any, 'fails'>>();
  // @ts-expect-error readonly
  expectTypeOf<AssertSame<{ a: 1 }, { readonly a: 1 }, 'fails'>>();
});

test('it fails without a message, and with any message', () => {
  // @ts-expect-error no message
  expectTypeOf<AssertSame<1, 2>>();
  // @ts-expect-error never first
  expectTypeOf<AssertSame<never, any>>();
  // @ts-expect-error any first
  expectTypeOf<AssertSame<any, never>>();
  // @ts-expect-error any as the message
  expectTypeOf<AssertSame<1, 2, any>>();
  // @ts-expect-error the headline
  expectTypeOf<AssertSame<'the types differ', 2>>();
});

// If this fails, a compiler has learnt to look further.
test('the compiler takes deep types for identical', () => {
  expectTypeOf<IsSame<Report<{ id: 1 }>, Report<{ id: 2 }>>>().toEqualTypeOf<true>();
});

test('it looks where the compiler does not', () => {
  // @ts-expect-error a leaf
  expectTypeOf<AssertSame<Report<number>, Report<string>>>();
  // @ts-expect-error any
  expectTypeOf<AssertSame<Report<number>, Report<any>>>();
  // @ts-expect-error any against unknown
  expectTypeOf<AssertSame<Report<any>, Report<unknown>>>();
  // @ts-expect-error never
  expectTypeOf<AssertSame<Report<never>, Report<1>>>();
  // @ts-expect-error a member of a union is missing
  expectTypeOf<AssertSame<Report<1>, Report<1 | 2>>>();
  // @ts-expect-error one is extra
  expectTypeOf<AssertSame<Report<Date | Error>, Report<Date>>>();
  // @ts-expect-error members of a union that the compiler cannot tell apart
  expectTypeOf<AssertSame<Report<1> | Report<2>, Report<1> | Report<3>>>();
  // @ts-expect-error an open tuple
  expectTypeOf<AssertSame<Report<[...1[], 2]>, Report<(1 | 2)[]>>>();
  // @ts-expect-error an overload, beside an any
  expectTypeOf<AssertSame<{ (): any; (a: 1): Report<1> }, { (): any; (a: 1): Report<2> }>>();
  // @ts-expect-error a this
  expectTypeOf<AssertSame<{ run(this: Date): void }, { run(): void }>>();
  // @ts-expect-error many objects with the same keys
  expectTypeOf<AssertSame<Chain<30, 1>, Chain<30, 2>>>();
  // @ts-expect-error what a builder gives in the end
  expectTypeOf<AssertSame<Builder<Report<1>>, Builder<Report<2>>>>();
});

test('it passes for types that are alike all the way down', () => {
  type Seat = { id: 1 };
  type Chair = { id: 1 };
  type Stool = { id: 1 };
  interface Tags<T> extends Set<T> {}
  expectTypeOf<
    [
      AssertSame<Report<Seat>, Report<Chair>>,
      AssertSame<Report<Seat> | Report<1>, Report<Chair> | Report<1>>,
      AssertSame<Seat | Chair, Stool>,
      AssertSame<Tags<Seat>, Set<Chair>>,
      AssertSame<Chain<30, Seat>, Chain<30, Chair>>,
      AssertSame<Diamond<30, Seat>, Diamond<30, Chair>>,
      AssertSame<Builder<Seat>, Builder<Chair>>,
      AssertSame<Grows<Seat>, Grows<Seat>>,
    ][number]
  >().toEqualTypeOf<never>();
});

test('it can be used in generic code', <T>() => {
  expectTypeOf<AssertSame<T, T, 'holds'>>().toEqualTypeOf<'holds'>();
  expectTypeOf<AssertSame<{ a: T }, { a: T }, 'holds'>>().toEqualTypeOf<'holds'>();
  expectTypeOf<AssertSame<(a: { b: T }) => T, (a: { b: T }) => T>>().toEqualTypeOf<never>();
  // @ts-expect-error they differ beside the parameter
  expectTypeOf<AssertSame<{ a: T; b: 1 }, { a: 1; c: T }>>();
  // @ts-expect-error they differ
  expectTypeOf<AssertSame<{ a: T[] }, { b: T[] }>>();
});
