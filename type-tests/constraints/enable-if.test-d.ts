import { expectTypeOf } from 'expect-type';
import type { IsUnion, CompileError, HasMember, HasMethod, DisableIf, EnableIf } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

declare function describe<T>(value: EnableIf<HasMethod<T, 'toJSON'>, T>): T[];
declare function describe(value: unknown): 'plain';

test('EnableIf needs exactly true', () => {
  expectTypeOf<EnableIf<true, 1 | 2>>().toEqualTypeOf<1 | 2>();
  expectTypeOf<[EnableIf<true>, EnableIf<true, any>, EnableIf<true, never>]>().toEqualTypeOf<
    [unknown, any, never]
  >();
  expectTypeOf<EnableIf<false, 1, 'why'>>().toEqualTypeOf<CompileError<'why'>>();
  expectError<EnableIf<boolean>>().toSay<'exactly true'>();
  expectError<EnableIf<any>>().toSay<'exactly true'>();
  expectError<EnableIf<never>>().toSay<'exactly true'>();
});

test('DisableIf needs exactly false', () => {
  expectTypeOf<DisableIf<false, 1>>().toEqualTypeOf<1>();
  expectTypeOf<DisableIf<true, 1, 'why'>>().toEqualTypeOf<CompileError<'why'>>();
  expectError<DisableIf<boolean>>().toSay<'exactly false'>();
  expectError<DisableIf<any>>().toSay<'exactly false'>();
  expectError<DisableIf<never>>().toSay<'exactly false'>();
});

test('the type is inferred, and a disabled overload steps aside', () => {
  expectTypeOf(describe(new Date())).toEqualTypeOf<Date[]>();
  expectTypeOf(describe(new Set())).toEqualTypeOf<'plain'>();
});

test('inside the function the value is a T', () => {
  const enabled = <T extends Date>(value: EnableIf<HasMember<T, 'zone'>, T>): [T, number] => [
    value,
    value.getTime(),
  ];
  const disabled = <T extends Date>(value: DisableIf<IsUnion<T>, T>): [T, number] => [
    value,
    value.getTime(),
  ];
  expectTypeOf(enabled(Object.assign(new Date(), { zone: 1 }))[0].zone).toEqualTypeOf<number>();
  expectTypeOf(disabled(new Date())).toEqualTypeOf<[Date, number]>();
});
