import { expectTypeOf } from 'expect-type';
import type { ArrayTemplate, CompileError, ConvertibleTo, Union } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

type Text = ConvertibleTo<string>;
type Failed = CompileError<'earlier'>;

test('each member goes by itself', () => {
  expectTypeOf<
    [Union.Transform<boolean, ArrayTemplate>, Union.Transform<any, ArrayTemplate>]
  >().toEqualTypeOf<[true[] | false[], any[]]>();
  expectTypeOf<Union.Filter<'a' | 1, Text>>().toEqualTypeOf<'a'>();
  expectTypeOf<
    [Union.All<never, Text>, Union.Any<never, Text>, Union.Any<'a' | 1, Text>]
  >().toEqualTypeOf<[true, false, true]>();
});

test('an error is passed on', () => {
  expectError<
    | Union.Filter<1 | Failed, Text>
    | Union.All<1 | Failed, Text>
    | Union.Transform<Failed, ArrayTemplate>
  >().toSay<'earlier'>();
});

test('generic code may use what is left as what the predicate proves', () => {
  const shout = <T>(text: Union.Filter<T, Text>): [T, string] => [text, text.toUpperCase()];
  expectTypeOf(shout<'a' | 1>('a')).toEqualTypeOf<['a' | 1, string]>();
});
