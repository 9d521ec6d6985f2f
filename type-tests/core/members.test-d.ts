import { expectTypeOf } from 'expect-type';
import type { CompileError, HasMember, HasMethod, MemberType } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('HasMember', () => {
  expectTypeOf<
    [HasMember<{ a?: 1 }, 'a'>, HasMember<string, 'length'>, HasMember<Record<string, 1>, 'a'>]
  >().toEqualTypeOf<[true, true, true]>();
  expectTypeOf<
    [HasMember<{ a: 1 } | { b: 2 }, 'a'>, HasMember<{ a: 1 }, 'a' | 'b'>]
  >().toEqualTypeOf<[false, false]>();
  expectTypeOf<
    [HasMember<any, 'a'>, HasMember<never, 'a'>, HasMember<unknown, 'a'>]
  >().toEqualTypeOf<[true, true, false]>();
});

test('MemberType', () => {
  expectTypeOf<MemberType<{ a: 1 } | { a: 2 }, 'a'>>().toEqualTypeOf<1 | 2>();
  expectTypeOf<MemberType<{ readonly a?: 1 }, 'a'>>().toEqualTypeOf<1 | undefined>();
  expectTypeOf<MemberType<{ a: 1 } | { b: 2 }, 'a', 'none'>>().toEqualTypeOf<'none'>();
  expectTypeOf<MemberType<{ a: 1 }, 'b', never>>().toEqualTypeOf<never>();
  expectTypeOf<MemberType<any, 'a'>>().toEqualTypeOf<any>();
  expectTypeOf<MemberType<never, 'a'>>().toEqualTypeOf<never>();
});

test('MemberType names the missing member, and passes an error on', () => {
  expectError<MemberType<{ a: 1 }, 'b'>>().toSay<"no member 'b'">();
  expectError<MemberType<unknown, 'b'>>().toSay<"no member 'b'">();
  expectError<MemberType<{ a: 1 }, typeof Symbol.iterator>>().toSay<'no such member'>();
  expectTypeOf<MemberType<CompileError<'first'>, 'b'>>().toEqualTypeOf<CompileError<'first'>>();
});

test('MemberType is usable in generic code', () => {
  const widen = <T extends { id: number }>(id: MemberType<T, 'id'>): number => id;
  expectTypeOf(widen<{ id: 1 }>(1)).toEqualTypeOf<number>();
});

test('HasMethod', () => {
  expectTypeOf<
    [HasMethod<1[], 'push'>, HasMethod<1[], 'push', [1]>, HasMethod<1[], 'pop', []>]
  >().toEqualTypeOf<[true, true, true]>();
  expectTypeOf<
    [HasMethod<1[], 'push', [2]>, HasMethod<1[], 'length'>, HasMethod<{ f?(): void }, 'f'>]
  >().toEqualTypeOf<[false, false, false]>();
  expectTypeOf<[HasMethod<1[] | Set<1>, 'keys'>, HasMethod<1[] | Set<1>, 'push'>]>().toEqualTypeOf<
    [true, false]
  >();
  expectTypeOf<
    [HasMethod<any, 'f', [1]>, HasMethod<never, 'f'>, HasMethod<unknown, 'f'>]
  >().toEqualTypeOf<[true, true, false]>();
});

test('members are found as an access finds them', () => {
  expectTypeOf<
    [
      HasMember<() => void, 'call'>,
      HasMember<{ 0: 1 }, '0'>,
      HasMember<{ '0': 1 }, 0>,
      HasMember<1[], 5>,
    ]
  >().toEqualTypeOf<[true, true, true, true]>();
  expectTypeOf<[HasMember<[1], 1>, HasMember<{ a: 1 }, 'call'>]>().toEqualTypeOf<[false, false]>();
  expectTypeOf<[MemberType<() => void, 'length'>, MemberType<{ 0: 1 }, '0'>]>().toEqualTypeOf<
    [number, 1]
  >();
});

test('a method is called with its owner as this', () => {
  interface Counter {
    bump(this: Counter): void;
    stamp(this: Date): void;
    free(this: void): void;
    pair<Self, T>(this: Self, other: T): [Self, T];
  }
  expectTypeOf<HasMethod<Counter, 'bump', []>>().toEqualTypeOf<true>();
  expectTypeOf<HasMethod<Counter, 'free', []>>().toEqualTypeOf<true>();
  expectTypeOf<HasMethod<Counter, 'pair', [1]>>().toEqualTypeOf<true>();
  expectTypeOf<HasMethod<Counter, 'stamp', []>>().toEqualTypeOf<false>();
});

test('what a function inherits has the type that an access gives', () => {
  expectTypeOf<MemberType<() => 1, 'call'>>().toEqualTypeOf<CallableFunction['call']>();
  expectTypeOf<MemberType<new () => 1, 'call'>>().toEqualTypeOf<NewableFunction['call']>();
});
