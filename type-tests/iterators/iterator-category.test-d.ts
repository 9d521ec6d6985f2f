import { expectTypeOf } from 'expect-type';
import type { Category, HasCategory, IteratorCategory } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

type Of<Members> = IteratorCategory<Iterable<1> & Members>;

test('the table, row by row', () => {
  expectTypeOf<
    [
      IteratorCategory<'a'>,
      IteratorCategory<BigInt64Array>,
      IteratorCategory<[1]>,
      IteratorCategory<ArrayLike<1>>,
    ]
  >().toEqualTypeOf<['forward', 'contiguous', 'random-access', 'random-access']>();
  expectTypeOf<IteratorCategory<{ length: 1; 0: 'a' }>>().toEqualTypeOf<'random-access'>();
  expectTypeOf<Of<{ reversed(): Iterable<1>; size: number }>>().toEqualTypeOf<'bidirectional'>();
  expectTypeOf<
    [Of<{ size: number }>, Of<{ size(): number }>, Of<{ length: number }>]
  >().toEqualTypeOf<['forward', 'forward', 'forward']>();
  expectTypeOf<
    [Of<{}>, IteratorCategory<Iterator<1>>, IteratorCategory<AsyncIterable<1> & { size: number }>]
  >().toEqualTypeOf<['input', 'input', 'input']>();
});

test('it never overstates', () => {
  expectTypeOf<
    Of<Iterator<1> & { size: number; reversed(): Iterable<1> }>
  >().toEqualTypeOf<'input'>();
  expectTypeOf<Of<{ reversed(): Iterable<2> }>>().toEqualTypeOf<'input'>();
  expectTypeOf<
    [Of<{ size?: number }>, Of<{ size: number | undefined }>, Of<{ size: string }>, Of<() => void>]
  >().toEqualTypeOf<['input', 'input', 'input', 'input']>();
  expectTypeOf<Of<{ length: number; 0: 1 }>>().toEqualTypeOf<'forward'>();
  expectTypeOf<Of<{ size: number; next?(): void }>>().toEqualTypeOf<'input'>();
});

test('a next that is data does not make an iterator', () => {
  expectTypeOf<Of<{ size: number; next: { id: 1 } | string | null }>>().toEqualTypeOf<'forward'>();
});

test('unions, any, never and failure', () => {
  expectTypeOf<IteratorCategory<1[] | Set<1>>>().toEqualTypeOf<'random-access' | 'forward'>();
  expectTypeOf<IteratorCategory<any>>().toEqualTypeOf<Category>();
  expectTypeOf<IteratorCategory<never>>().toEqualTypeOf<never>();
  expectError<IteratorCategory<unknown>>().toSay<'not a range'>();
  expectError<IteratorCategory<DataView>>().toSay<'not a range'>();
});

test('HasCategory', () => {
  type Reached<R> = { [C in Category]: HasCategory<R, C> extends true ? C : never }[Category];
  expectTypeOf<Reached<Uint8Array>>().toEqualTypeOf<Category>();
  expectTypeOf<Reached<1[]>>().toEqualTypeOf<
    'input' | 'forward' | 'bidirectional' | 'random-access'
  >();
  expectTypeOf<Reached<Iterable<1> & { reversed(): Iterable<1> }>>().toEqualTypeOf<
    'input' | 'forward' | 'bidirectional'
  >();
  expectTypeOf<Reached<1[] | Set<1>>>().toEqualTypeOf<'input' | 'forward'>();
  expectTypeOf<
    [Reached<any>, Reached<never>, Reached<unknown>, Reached<1[] | null>]
  >().toEqualTypeOf<['input', Category, never, never]>();
});
