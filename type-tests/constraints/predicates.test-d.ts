import { expectTypeOf } from 'expect-type';
import type {
  CompileError,
  IsSame,
  Constant,
  Template,
  ConvertibleTo,
  Negate,
  SameAs,
  Satisfies,
} from 'metakind';
import { test } from 'vitest';

interface IsUpper extends Template<[string]> {
  type: IsSame<Uppercase<this[0]>, this[0]>;
}
interface AlwaysForText extends Template<[string]> {
  type: true;
}

test('a predicate holds only if it gives exactly true', () => {
  expectTypeOf<
    [Satisfies<1, Constant<true>>, Satisfies<1, Constant<false>>, Satisfies<1, Constant<boolean>>]
  >().toEqualTypeOf<[true, false, false]>();
  expectTypeOf<
    [Satisfies<1, Constant<any>>, Satisfies<1, Constant<never>>, Satisfies<1, Constant<unknown>>]
  >().toEqualTypeOf<[false, false, false]>();
  expectTypeOf<Satisfies<1, Constant<CompileError>>>().toEqualTypeOf<false>();
  expectTypeOf<Satisfies<1, SameAs<1> | SameAs<2>>>().toEqualTypeOf<false>();
});

test('a type outside the constraint does not satisfy the predicate', () => {
  expectTypeOf<
    [Satisfies<'A', IsUpper>, Satisfies<'a', IsUpper>, Satisfies<1, AlwaysForText>]
  >().toEqualTypeOf<[true, false, false]>();
});

test('ConvertibleTo takes a union whole', () => {
  expectTypeOf<
    [Satisfies<1 | 2, ConvertibleTo<number>>, Satisfies<1 | 'a', ConvertibleTo<number>>]
  >().toEqualTypeOf<[true, false]>();
  expectTypeOf<
    [
      Satisfies<any, ConvertibleTo<1>>,
      Satisfies<never, ConvertibleTo<1>>,
      Satisfies<unknown, ConvertibleTo<1>>,
    ]
  >().toEqualTypeOf<[true, true, false]>();
});

test('SameAs and Negate', () => {
  expectTypeOf<
    [Satisfies<any, SameAs<any>>, Satisfies<any, SameAs<1>>, Satisfies<never, SameAs<1>>]
  >().toEqualTypeOf<[true, false, false]>();
  expectTypeOf<
    [
      Satisfies<1, Negate<SameAs<1>>>,
      Satisfies<1, Negate<Constant<boolean>>>,
      Satisfies<1, Negate<AlwaysForText>>,
    ]
  >().toEqualTypeOf<[false, true, true]>();
});
