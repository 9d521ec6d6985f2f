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
