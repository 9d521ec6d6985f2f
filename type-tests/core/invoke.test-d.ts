import { expectTypeOf } from 'expect-type';
import type { CompileError, InvokeResult, IsInvocable } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

interface Eight {
  (n: 1): 'a';
  (n: 2): 'b';
  (n: 3): 'c';
  (n: 4): 'd';
  (n: 5): 'e';
  (n: 6): 'f';
  (n: 7): 'g';
  (n: number): 'h';
}
interface Nine {
  (n: 0): 'lost';
  (n: 1): 'a';
  (n: 2): 'b';
  (n: 3): 'c';
  (n: 4): 'd';
  (n: 5): 'e';
  (n: 6): 'f';
  (n: 7): 'g';
  (n: number): 'h';
}

test('IsInvocable checks the number and the types of the arguments', () => {
  expectTypeOf<
    [IsInvocable<(a: 1, b?: 2) => void, [1]>, IsInvocable<(...all: 1[]) => void, readonly [1, 1]>]
  >().toEqualTypeOf<[true, true]>();
  expectTypeOf<
    [
      IsInvocable<(a: 1) => void, []>,
      IsInvocable<(a: 1) => void, [1, 1]>,
      IsInvocable<(a: 1) => void, [2]>,
    ]
  >().toEqualTypeOf<[false, false, false]>();
  expectTypeOf<IsInvocable<() => never, []>>().toEqualTypeOf<true>();
  expectTypeOf<IsInvocable<(() => 1) | undefined, []>>().toEqualTypeOf<false>();
  expectTypeOf<IsInvocable<(a: 1) => void, [1] | [2]>>().toEqualTypeOf<false>();
  expectTypeOf<
    [IsInvocable<any, [1]>, IsInvocable<never, []>, IsInvocable<unknown, []>]
  >().toEqualTypeOf<[true, true, false]>();
});

test('InvokeResult takes the first overload that fits', () => {
  expectTypeOf<
    [InvokeResult<Eight, [1]>, InvokeResult<Eight, [4]>, InvokeResult<Eight, [9]>]
  >().toEqualTypeOf<['a', 'd', 'h']>();
  expectTypeOf<InvokeResult<Eight, [1 | 2]>>().toEqualTypeOf<'h'>();
  expectTypeOf<InvokeResult<(() => 1) | (() => 2), []>>().toEqualTypeOf<1 | 2>();
  expectTypeOf<InvokeResult<() => never, []>>().toEqualTypeOf<never>();
  expectTypeOf<InvokeResult<any, []>>().toEqualTypeOf<any>();
  expectTypeOf<InvokeResult<never, []>>().toEqualTypeOf<never>();
});

test('InvokeResult sees the last 8 overloads, and a type parameter as its constraint', () => {
  expectTypeOf<InvokeResult<Nine, [0]>>().toEqualTypeOf<'h'>();
  expectTypeOf<InvokeResult<<T extends string>(text: T) => T[], ['a']>>().toEqualTypeOf<string[]>();
});

test('InvokeResult fails', () => {
  expectError<InvokeResult<Eight, ['a']>>().toSay<'does not take these arguments'>();
  expectError<InvokeResult<unknown, []>>().toSay<'not a function'>();
  expectTypeOf<InvokeResult<CompileError<'first'>, []>>().toEqualTypeOf<CompileError<'first'>>();
});

test('a read-only rest, and a generic signature', () => {
  type Read = <T, K extends keyof T>(from: T, key: K) => T[K];
  expectTypeOf<
    [IsInvocable<(...terms: readonly 1[]) => 0, [1]>, IsInvocable<Read, [{ a: 1 }, 'a']>]
  >().toEqualTypeOf<[true, true]>();
  expectTypeOf<
    [
      IsInvocable<Read, [{ a: 1 }, 'b']>,
      IsInvocable<Read, [{ a: 1 }, 'a', 0]>,
      IsInvocable<<T>(a: T, b: T) => T, [number, string]>,
    ]
  >().toEqualTypeOf<[false, false, false]>();
  expectTypeOf<InvokeResult<Read, [{ a: 1 }, 'a']>>().toEqualTypeOf<unknown>();
});

test('an argument of type any does not excuse the others', () => {
  expectTypeOf<IsInvocable<(...words: string[]) => void, [any, 1]>>().toEqualTypeOf<false>();
  expectTypeOf<IsInvocable<(...words: string[]) => void, [any, 'a']>>().toEqualTypeOf<true>();
});

test('a this parameter counts, as it does in a call', () => {
  type Bound = (this: Date, n: number) => 1;
  type Both = { (this: Date): 1; (): 2 };
  expectTypeOf<IsInvocable<Bound, [1]>>().toEqualTypeOf<false>();
  expectTypeOf<IsInvocable<<T>(this: Date, value: T) => T, [1]>>().toEqualTypeOf<false>();
  expectTypeOf<IsInvocable<(this: void) => 1, []>>().toEqualTypeOf<true>();
  expectTypeOf<InvokeResult<Both, []>>().toEqualTypeOf<2>();
  expectTypeOf<InvokeResult<OmitThisParameter<Bound>, [1]>>().toEqualTypeOf<1>();
  expectError<InvokeResult<Bound, [1]>>().toSay<'needs a this'>();
  expectError<InvokeResult<Bound, ['a']>>().toSay<'does not take these arguments'>();
});

test('an any among the arguments does not hide the others from a rest parameter', () => {
  expectTypeOf<IsInvocable<(...rest: readonly 1[]) => void, [any, 2]>>().toEqualTypeOf<false>();
});
