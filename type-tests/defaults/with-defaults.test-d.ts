import { expectTypeOf } from 'expect-type';
import type { CompileError, NamedArgs, UseDefault, WithDefaults } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

interface Params {
  key: PropertyKey;
  value: unknown;
}
interface Defaults {
  key: string;
  value: number;
}

test('a tuple is filled by position', () => {
  expectTypeOf<WithDefaults<[], [1, 2]>>().toEqualTypeOf<[1, 2]>();
  expectTypeOf<WithDefaults<readonly [UseDefault, 'b'], [1, 2, 3]>>().toEqualTypeOf<[1, 'b', 3]>();
  expectTypeOf<WithDefaults<[any, never, unknown, undefined], [1, 2, 3, 4]>>().toEqualTypeOf<
    [any, never, unknown, undefined]
  >();
  expectTypeOf<WithDefaults<['a'?], [1, 2]>>().toEqualTypeOf<['a' | 1, 2]>();
});

test('an object is filled by name', () => {
  expectTypeOf<WithDefaults<{}, Defaults>>().toEqualTypeOf<{ key: string; value: number }>();
  expectTypeOf<
    WithDefaults<{ key: UseDefault; value: undefined }, Defaults, Params>
  >().toEqualTypeOf<{ key: string; value: undefined }>();
  expectTypeOf<WithDefaults<{ value?: Date }, Defaults>>().toEqualTypeOf<{
    key: string;
    value: Date | number;
  }>();
  expectTypeOf<WithDefaults<{ key: 1 } | {}, { key: 2 }>>().toEqualTypeOf<
    { key: 1 } | { key: 2 }
  >();
  expectTypeOf<WithDefaults<any, Defaults>>().toEqualTypeOf<{ key: any; value: any }>();
  expectTypeOf<WithDefaults<never, Defaults>>().toEqualTypeOf<never>();
});

test('a parameter without a default is required', () => {
  expectTypeOf<WithDefaults<{ value: 1 }, { key: string }, Params>>().toEqualTypeOf<{
    key: string;
    value: 1;
  }>();
  expectError<WithDefaults<{}, { key: string }, Params>['value']>().toSay<'has no default'>();
});

test('no argument is dropped', () => {
  expectError<WithDefaults<{ vlaue: 1 }, Defaults>>().toSay<"'vlaue' is not a parameter">();
  expectError<WithDefaults<[1, 2], [0]>>().toSay<'more arguments than parameters'>();
  expectError<WithDefaults<1[], [0]>>().toSay<'no fixed length'>();
  expectError<WithDefaults<{ a: 1 }, [0]>>().toSay<'pass a tuple'>();
  expectError<WithDefaults<[1], Defaults>>().toSay<'pass an object type'>();
  expectError<WithDefaults<unknown, Defaults>>().toSay<'pass an object type'>();
  expectError<WithDefaults<{ key: Date }, Defaults, Params>['key']>().toSay<'outside its bound'>();
  expectTypeOf<WithDefaults<CompileError<'first'>, Defaults>>().toEqualTypeOf<
    CompileError<'first'>
  >();
});

test('generic code sees the bounds', () => {
  const widen = <Given extends NamedArgs<Given, Params>>(
    key: WithDefaults<Given, Defaults, Params>['key'],
  ): PropertyKey => key;
  expectTypeOf(widen<{ key: 1 }>(1)).toEqualTypeOf<PropertyKey>();
});

test('a class is compared by its filled arguments', () => {
  interface Table<Given> {
    key: WithDefaults<Given, { key: string }>['key'];
  }
  expectTypeOf<Table<{ key: number }>>().not.toExtend<Table<{}>>();
  expectTypeOf<Table<{}>>().not.toExtend<Table<{ key: number }>>();
  expectTypeOf<Table<{ key: string }>>().toExtend<Table<{}>>();
});

test('read-only tuples are filled by position', () => {
  expectTypeOf<WithDefaults<readonly [1], readonly [0, 2]>>().toEqualTypeOf<readonly [1, 2]>();
  expectError<WithDefaults<readonly [1], { a: 1 }>>().toSay<'filled by name'>();
  expectError<WithDefaults<{ a: 1 }, readonly [1]>>().toSay<'filled by position'>();
});
