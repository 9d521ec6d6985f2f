import { expectTypeOf } from 'expect-type';
import type { NamedArgs, UseDefault } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

interface Params {
  key: PropertyKey;
  sorted: boolean;
}
type Admits<Given> = [Given] extends [NamedArgs<Given, Params>] ? true : false;

test('known names within their bounds are admitted', () => {
  expectTypeOf<
    [Admits<{}>, Admits<{ key: 1 }>, Admits<{ key?: UseDefault; sorted: true }>]
  >().toEqualTypeOf<[true, true, true]>();
  expectTypeOf<[Admits<any>, Admits<never>, Admits<{ key: 1 } | { sorted: true }>]>().toEqualTypeOf<
    [true, true, true]
  >();
});

test('anything else is not', () => {
  expectTypeOf<
    [Admits<{ key: Date }>, Admits<{ key: 1; sortd: true }>, Admits<string>, Admits<unknown>]
  >().toEqualTypeOf<[false, false, false, false]>();
  expectError<NamedArgs<{ sortd: true }, Params>['sortd']>().toSay<"'sortd' is not a parameter">();
});
