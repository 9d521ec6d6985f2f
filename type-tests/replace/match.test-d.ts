import { expectTypeOf } from 'expect-type';
import type { _1, _2, Case, Match } from 'metakind';
import { test } from 'vitest';
import type { Captures } from '../../src/replace/internal/captures.js';
import { expectError } from '../expect-error.js';

type Else = Case<unknown, 'other'>;
type Inside<T> = Match<T, [Case<Map<_1, _2>, [_1, _2]>, Case<{ id: _1 }, _1[]>, Else]>;
declare class Vault<T> {
  private code: 1;
  content: T;
}

test('the first case that fits, member by member', () => {
  expectTypeOf<Inside<Map<any, never> | { id: 1; more: 2 } | null>>().toEqualTypeOf<
    [any, never] | 1[] | 'other'
  >();
  expectTypeOf<[Inside<any>, Inside<never>]>().toEqualTypeOf<['other', never]>();
  expectTypeOf<Match<WeakMap<Date, 1>, [Case<WeakMap<_1, _2>, (key: _1) => _2>]>>().toEqualTypeOf<
    (key: Date) => 1
  >();
});

test('a placeholder that repeats stands for one type', () => {
  expectTypeOf<Match<[1, 1] | [1, 2], [Case<[_1, _1], _1>, Else]>>().toEqualTypeOf<1 | 'other'>();
  expectTypeOf<Match<Set<1[] | 2[]>, [Case<Set<_1[]>, _1>]>>().toEqualTypeOf<1 | 2>();
});

test('failure', () => {
  expectError<Match<1, [Case<string, 0>]>>().toSay<'no case fits'>();
  expectError<Match<1[], [Case<_1[], _2>]>>().toSay<'pattern lacks'>();
  expectError<Match<Vault<1>, [Case<Vault<_1>, _1>, Else]>>().toSay<'TemplateRegistry'>();
  expectError<Match<1, Else[]>>().toSay<'no fixed length'>();
});

test('generic code may use the result as that of any case, unless a case captures', () => {
  return <T>(
    name: Match<T, [Case<_1[], 'list'>, Case<unknown, 'one'>]>,
    part: Match<T, [Case<_1[], _1>, Case<unknown, 'one'>]>,
  ) => {
    name satisfies 'list' | 'one';
    // @ts-expect-error it may be a list
    name satisfies 'one';
    // @ts-expect-error an element may be anything
    part satisfies _1 | 'one';
  };
});

test('a pattern does not fit where its placeholder would stand for two types', () => {
  expectTypeOf<Captures<[1, 2], [_1, _1]>>().toEqualTypeOf<false>();
  expectTypeOf<Captures<any, [_1]>>().toEqualTypeOf<false>();
});

test('generic code takes the result for no more than what the cases give', () => {
  type Sized<T> = Match<T, [Case<string, 1>, Case<unknown, 2>]>;
  const known = <T>(size: Sized<T>): 1 | 2 => size;
  // @ts-expect-error no case gives a string
  const wrong = <T>(size: Sized<T>): string => size;
  expectTypeOf(known<string>)
    .parameter(0)
    .toEqualTypeOf<1>();
  // @ts-expect-error nor does one, whatever the constraint is
  return [wrong, <T extends string>(size: Sized<T>): string => size];
});
