import { expectTypeOf } from 'expect-type';
import type { ArrayTemplate, CompileError, Members, Op, PromiseTemplate } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('modifiers stay, and the template never sees the undefined of an optional member', () => {
  expectTypeOf<
    Members.Transform<{ readonly a: 1; b?: 2 } | { c: any }, ArrayTemplate>
  >().toEqualTypeOf<{ readonly a: 1[]; b?: 2[] } | { c: any[] }>();
  expectTypeOf<Members.Transform<readonly ['a', 'b'?], Op.Uppercase>>().toEqualTypeOf<
    readonly ['A', 'B'?]
  >();
  expectError<Members.Transform<CompileError<'earlier'>, ArrayTemplate>>().toSay<'earlier'>();
});

test('generic code can infer, read and write through it', () => {
  const settle = <T extends object>(fields: Members.Transform<T, PromiseTemplate>) => fields as T;
  const put = <T extends object, K extends keyof T>(
    to: Members.Transform<T, ArrayTemplate>,
    key: K,
    value: T[K],
  ): T[K][] => {
    to[key] = [value];
    return to[key];
  };
  expectTypeOf(settle({ at: Promise.resolve(new Date()) })).toEqualTypeOf<{ at: Date }>();
  expectTypeOf(put<{ a: 1 }, 'a'>({ a: [] }, 'a', 1)).toEqualTypeOf<1[]>();
});

test('an error is passed on, whatever the template takes', () => {
  expectError<Members.Transform<CompileError<'earlier'>, Op.Uppercase>>().toSay<'earlier'>();
});
