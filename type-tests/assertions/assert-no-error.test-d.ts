import { expectTypeOf } from 'expect-type';
import type { AssertNoError, CompileError } from 'metakind';
import { test } from 'vitest';
import type { Builder, Chain, Grows, Report } from './models.js';

type Failed = CompileError<'pass a list'>;

test('it passes for what holds no error', () => {
  expectTypeOf<
    AssertNoError<[any, never, unknown, null, Date, Grows<1>, Builder<1>], 'holds'>
  >().toEqualTypeOf<'holds'>();
  expectTypeOf<AssertNoError<any, 'holds'>>().toEqualTypeOf<'holds'>();
  expectTypeOf<AssertNoError<never, 'holds'>>().toEqualTypeOf<'holds'>();
});

test('it finds an error wherever it is', () => {
  // @ts-expect-error itself
  expectTypeOf<AssertNoError<Failed>>();
  // @ts-expect-error a member of a union
  expectTypeOf<AssertNoError<Failed | string>>();
  // @ts-expect-error below three arrays
  expectTypeOf<AssertNoError<Report<Failed>>>();
  // @ts-expect-error an optional element
  expectTypeOf<AssertNoError<Map<string, [1, Failed?]>, 'fails'>>();
  // @ts-expect-error an overload
  expectTypeOf<AssertNoError<{ (a: 1): Failed; (a: 2): any }>>();
  // @ts-expect-error beside an any
  expectTypeOf<AssertNoError<{ blob: any; later: { failed: Failed } }>>();
  // @ts-expect-error below many objects with the same keys
  expectTypeOf<AssertNoError<Chain<30, Failed>>>();
  // @ts-expect-error what a builder gives in the end
  expectTypeOf<AssertNoError<Builder<Failed>>>();
});
