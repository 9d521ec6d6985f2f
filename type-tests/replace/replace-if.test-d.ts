import { expectTypeOf } from 'expect-type';
import type {
  ArrayTemplate,
  Constant,
  ConvertibleTo,
  ReplaceIf,
  SameAs,
  Template,
  WeakSetTemplate,
} from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

type Text<T, Bound> = ReplaceIf<T, ConvertibleTo<Bound>, Constant<string>>;
type Stamp = Date & { zone: 'utc' };
interface HasLength extends Template<[unknown]> {
  type: this[0] extends { length: number } ? true : false;
}

test('subtypes, and each member of a union', () => {
  expectTypeOf<Text<{ a?: Stamp | 1n | null; b: Set<[Date]> }, Date | bigint>>().toEqualTypeOf<{
    a?: string | null;
    b: Set<[string]>;
  }>();
  expectTypeOf<ReplaceIf<[boolean], ConvertibleTo<boolean>, ArrayTemplate>>().toEqualTypeOf<
    [true[] | false[]]
  >();
  expectTypeOf<Text<{ a: { wide: number; narrow: 1 } }, 1>>().toEqualTypeOf<{
    a: { wide: number; narrow: string };
  }>();
});

test('a predicate that proves nothing is asked of every part, the outermost first', () => {
  expectTypeOf<ReplaceIf<{ a: { b: 'x'[]; c: 'y' | 2 } }, HasLength, Constant<0>>>().toEqualTypeOf<{
    a: { b: 0; c: 0 | 2 };
  }>();
});

test('any and never are not tried, nor is the undefined of an optional property', () => {
  expectTypeOf<Text<[any, never, unknown, Date], Date>>().toEqualTypeOf<
    [any, never, unknown, string]
  >();
  expectTypeOf<ReplaceIf<[any, unknown], SameAs<unknown>, Constant<0>>>().toEqualTypeOf<[any, 0]>();
  expectTypeOf<
    ReplaceIf<{ a?: 1; b: undefined }, SameAs<undefined>, Constant<null>>
  >().toEqualTypeOf<{ a?: 1; b: null }>();
});

test('the result is not searched again, unless the template does so', () => {
  interface Unwrap extends Template<[Promise<unknown>]> {
    type: Settled<Awaited<this[0]>>;
  }
  type Settled<T> = ReplaceIf<T, ConvertibleTo<Promise<unknown>>, Unwrap>;
  expectTypeOf<ReplaceIf<[1], ConvertibleTo<1>, ArrayTemplate>>().toEqualTypeOf<[1[]]>();
  expectTypeOf<Settled<{ a: Promise<{ b: Promise<1> }> }>>().toEqualTypeOf<{ a: { b: 1 } }>();
});

test('a part that the template does not accept is an error in its place', () => {
  expectError<
    ReplaceIf<{ a: 1 }, ConvertibleTo<1>, WeakSetTemplate>['a']
  >().toSay<'does not accept'>();
});

test('the known members are usable in generic code', () => {
  const when = <T>(event: Text<{ at: Stamp; payload: T }, Date>): string => event.at;
  expectTypeOf(when<1>({ at: 'noon', payload: 1 })).toEqualTypeOf<string>();
});
