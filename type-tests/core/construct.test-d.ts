import { expectTypeOf } from 'expect-type';
import type { ConstructResult, IsConstructible } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

abstract class Figure {
  sides = 0;
}
interface Reader {
  new (path: string): 'file';
  new (port: number): 'socket';
}

test('the first overload that fits', () => {
  expectTypeOf<
    [ConstructResult<Reader, [1]>, ConstructResult<any, []>, IsConstructible<Reader, []>]
  >().toEqualTypeOf<['socket', any, false]>();
  expectTypeOf<IsConstructible<new <T>(a: T, b: T) => T, [1, 'a'[]]>>().toEqualTypeOf<false>();
  expectError<ConstructResult<Reader, []>>().toSay<'does not take'>();
  expectError<ConstructResult<typeof Figure, []>>().toSay<'abstract'>();
});
