import { expectTypeOf } from 'expect-type';
import type { DeepValueType } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

type Nested = number | Nested[] | Set<Nested>;
interface Tree extends Iterable<Tree> {
  name: string;
}
interface Even extends Iterable<Odd> {
  even: true;
}
interface Odd extends Iterable<Even> {
  odd: true;
}
interface Growing<T> extends Iterable<Growing<T[]>> {
  value: T;
}

test('it descends to what is no range, and stops at strings', () => {
  expectTypeOf<DeepValueType<Set<1[][]> | AsyncIterable<2[]>>>().toEqualTypeOf<1 | 2>();
  expectTypeOf<DeepValueType<Map<string, Date[]>>>().toEqualTypeOf<string | Date>();
  expectTypeOf<DeepValueType<'ab'[]>>().toEqualTypeOf<'ab'>();
  expectTypeOf<
    [
      DeepValueType<Date>,
      DeepValueType<any[]>,
      DeepValueType<never>,
      DeepValueType<unknown>,
      DeepValueType<[]>,
    ]
  >().toEqualTypeOf<[Date, any, never, unknown, never]>();
});

test('it ends on a recursive type', () => {
  expectTypeOf<DeepValueType<Nested>>().toEqualTypeOf<number>();
  expectTypeOf<DeepValueType<(Tree | 1)[]>>().toEqualTypeOf<Tree | 1>();
  expectTypeOf<DeepValueType<Even>>().toEqualTypeOf<Even>();
  expectError<DeepValueType<Growing<1>>>().toSay<'more than 20 deep'>();
});
