import { expectTypeOf } from 'expect-type';
import type { ConvertibleTo, List } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

type Text = ConvertibleTo<string>;

test('the cut is at the first failure', () => {
  expectTypeOf<
    [List.TakeWhile<['a', 1, 'b'], Text>, List.DropWhile<['a', 1, 'b'], Text>]
  >().toEqualTypeOf<[['a'], [1, 'b']]>();
  expectTypeOf<[List.TakeWhile<['a'], Text>, List.DropWhile<['a'], Text>]>().toEqualTypeOf<
    [['a'], []]
  >();
  expectError<List.TakeWhile<string[], Text>>().toSay<'no fixed length'>();
});
