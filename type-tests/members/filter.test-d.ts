import { expectTypeOf } from 'expect-type';
import type { CompileError, ConvertibleTo, Members } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

interface User {
  readonly id: number;
  nick?: string;
}
type Text = ConvertibleTo<string>;
type Failed = CompileError<'earlier'>;

test('members are chosen by their types', () => {
  expectTypeOf<Members.Filter<User | { name: 'a' }, Text>>().toEqualTypeOf<
    { nick?: string } | { name: 'a' }
  >();
  expectTypeOf<Members.Keys<{ a: 'x'; b: 'y' } | { a: 'x'; b: 1 }, Text>>().toEqualTypeOf<'a'>();
  expectTypeOf<
    [
      Members.All<User, Text>,
      Members.Any<User, Text>,
      Members.All<{}, Text>,
      Members.Any<any, Text>,
    ]
  >().toEqualTypeOf<[false, true, true, boolean]>();
});

test('an error is passed on', () => {
  expectError<
    Members.Filter<Failed, Text> | Members.Keys<Failed, Text> | Members.All<Failed, Text>
  >().toSay<'earlier'>();
});

test('the members of a list are its elements', () => {
  type Numeric = ConvertibleTo<number>;
  expectTypeOf<Members.All<[1, 2?], Numeric>>().toEqualTypeOf<true>();
  expectTypeOf<Members.All<[1, ...'a'[]], Numeric>>().toEqualTypeOf<false>();
  expectTypeOf<Members.Any<readonly ['a', 'b'], Numeric>>().toEqualTypeOf<false>();
  expectTypeOf<Members.Any<['a', ...1[], 'b'], Numeric>>().toEqualTypeOf<true>();
  expectTypeOf<Members.Any<'a'[] & { total: 1 }, Numeric>>().toEqualTypeOf<true>();
  expectTypeOf<Members.Any<[], Numeric>>().toEqualTypeOf<false>();
  expectTypeOf<Members.Keys<['a', 1], Numeric>>().toEqualTypeOf<'1'>();
  expectTypeOf<Members.Keys<[1], Numeric>>().toEqualTypeOf<'0'>();
  expectTypeOf<Members.Keys<1[], Numeric>>().toEqualTypeOf<number>();
  expectTypeOf<Members.Filter<['a', 1?], Numeric>>().toEqualTypeOf<{ '1'?: 1 }>();
});
