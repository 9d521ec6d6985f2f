import { expectTypeOf } from 'expect-type';
import type { CompileError, IsCompileError } from 'metakind';
import { test } from 'vitest';

test('an error keeps its message and details, and admits no value', () => {
  expectTypeOf<CompileError<'a', 1>>().toExtend<CompileError>();
  expectTypeOf<CompileError<'a'>>().not.toExtend<CompileError<'b'>>();
  expectTypeOf<CompileError<'a', 1>>().not.toExtend<CompileError<'a', 2>>();
  expectTypeOf<{ message: 'a'; details: 1 }>().not.toExtend<CompileError>();
  expectTypeOf<Record<PropertyKey, any>>().not.toExtend<CompileError>();
  expectTypeOf<{
    '~metakind/error': { message: 'a'; details: 1; value: unknown };
  }>().not.toExtend<CompileError>();
});

test('IsCompileError finds an error among the members', () => {
  expectTypeOf<IsCompileError<CompileError<'a'>>>().toEqualTypeOf<true>();
  expectTypeOf<IsCompileError<1 | CompileError<'a'>>>().toEqualTypeOf<true>();
  expectTypeOf<IsCompileError<CompileError<'a'> & Date>>().toEqualTypeOf<true>();
});

test('IsCompileError is false for everything else', () => {
  expectTypeOf<IsCompileError<any>>().toEqualTypeOf<false>();
  expectTypeOf<IsCompileError<never>>().toEqualTypeOf<false>();
  expectTypeOf<IsCompileError<unknown>>().toEqualTypeOf<false>();
  expectTypeOf<IsCompileError<Error | null>>().toEqualTypeOf<false>();
  expectTypeOf<IsCompileError<Record<string, any>>>().toEqualTypeOf<false>();
  expectTypeOf<IsCompileError<[CompileError]>>().toEqualTypeOf<false>();
});
