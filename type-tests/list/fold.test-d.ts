import { expectTypeOf } from 'expect-type';
import type { CompileError, Template, _1, _2, Lambda, List } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

interface Join extends Template<[string, string]> {
  type: `${this[0]}${this[1]}`;
}
interface Measure extends Template<[string, string]> {
  type: this[0]['length'];
}
interface Append extends Template<[unknown[], unknown]> {
  type: [...this[0], this[1]];
}
interface Second extends Template<[unknown, unknown]> {
  type: this[1];
}

test('it goes left to right', () => {
  expectTypeOf<List.Fold<readonly ['a', 'b'] | [], '>', Join>>().toEqualTypeOf<'>ab' | '>'>();
  expectTypeOf<List.Fold<[any, never, unknown, 1 | 2], [], Append>>().toEqualTypeOf<
    [any, never, unknown, 1 | 2]
  >();
  expectTypeOf<List.Fold<[any, never, unknown, 1], null, Second>>().toEqualTypeOf<1>();
  expectTypeOf<List.Fold<[1, 2], 0 | 9, Lambda<[_1, _2]>>>().toEqualTypeOf<[[0 | 9, 1], 2]>();
  expectTypeOf<List.Fold<never, '', Join>>().toEqualTypeOf<never>();
});

test('an error from a step is the result', () => {
  expectTypeOf<List.Fold<[CompileError<'first'>, 1], null, Second>>().toEqualTypeOf<
    CompileError<'first'>
  >();
  expectTypeOf<List.Fold<[1 | CompileError<'first'>, 2], null, Second>>().toEqualTypeOf<
    CompileError<'first'>
  >();
  expectError<List.Fold<['a', 'b'], '', Measure>>().toSay<'does not accept'>();
  expectError<List.Fold<string[], '', Join>>().toSay<'no fixed length'>();
});
