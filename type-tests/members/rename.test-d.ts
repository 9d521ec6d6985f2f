import { expectTypeOf } from 'expect-type';
import type { Constant, Members, Op, Template } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('modifiers stay, and never drops a member', () => {
  expectTypeOf<Members.Rename<{ readonly a: 1; b?: 2 }, Op.Uppercase>>().toEqualTypeOf<{
    readonly A: 1;
    B?: 2;
  }>();
  expectTypeOf<Members.Rename<{ a: 1; b: 2 }, Op.Exclude<'a'>>>().toEqualTypeOf<{ b: 2 }>();
});

interface AsIndex extends Template<['a' | 'b']> {
  type: this[0] extends 'a' ? 1 : '1';
}

test('no member is lost silently', () => {
  expectError<Members.Rename<{ id: 1; ID: 2 }, Op.Uppercase>>().toSay<'same name'>();
  expectError<Members.Rename<{ a: 1; b: 2 }, AsIndex>>().toSay<'same name'>();
  expectError<Members.Rename<{ id: 1 }, Constant<Date>>>().toSay<'must give a key'>();
});
