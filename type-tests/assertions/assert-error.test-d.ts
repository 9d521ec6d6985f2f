import { expectTypeOf } from 'expect-type';
import type { AssertError, CompileError } from 'metakind';
import { test } from 'vitest';

test('all of the type must be an error with the words', () => {
  expectTypeOf<AssertError<CompileError<'too few rows'>, 'few'>>().toEqualTypeOf<'few'>();
  // @ts-expect-error other words
  expectTypeOf<AssertError<CompileError<'few'>, 'many'>>();
  // @ts-expect-error a part
  expectTypeOf<AssertError<CompileError<'few'> | 1, 'few'>>();
  // @ts-expect-error any
  expectTypeOf<AssertError<any, 'few'>>();
  // @ts-expect-error no words
  expectTypeOf<AssertError<1, never>>();
});
