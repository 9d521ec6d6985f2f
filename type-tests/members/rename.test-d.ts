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

test('an index signature has the keys that it declares, and a tuple those of its elements', () => {
  interface Prefixed extends Template<[string]> {
    type: `x-${this[0]}`;
  }
  expectTypeOf<Members.Rename<{ [name: string]: number; id: 1 }, Prefixed>>().toEqualTypeOf<{
    [name: `x-${string}`]: number;
    'x-id': 1;
  }>();
  expectTypeOf<Members.Rename<[1, 2], Prefixed>>().toEqualTypeOf<{ 'x-0': 1; 'x-1': 2 }>();
  // @ts-expect-error a number is no string
  expectTypeOf<Members.Rename<{ [name: string]: 1; [index: number]: 1 }, Prefixed>>();
  // @ts-expect-error nor is this one
  expectTypeOf<Members.Rename<{ [name: string]: 1; 0: 1 }, Prefixed>>();
});

test('the template must take the key of an index signature', () => {
  interface Negated extends Template<[number]> {
    type: `-${this[0]}`;
  }
  expectTypeOf<Members.Rename<{ 1: 0 }, Negated>>().toEqualTypeOf<{ '-1': 0 }>();
  // @ts-expect-error a string is no number
  expectTypeOf<Members.Rename<Record<string, 0>, Negated>>();
});
