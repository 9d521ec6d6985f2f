import { expectTypeOf } from 'expect-type';
import type { List } from 'metakind';
import { test } from 'vitest';

test('elements print as in a template literal', () => {
  expectTypeOf<List.Join<readonly ['', 1, 2n, true], '-'>>().toEqualTypeOf<'-1-2-true'>();
  expectTypeOf<
    List.Join<['a' | 'b', number], '.' | '/'>
  >().toEqualTypeOf<`${'a' | 'b'}${'.' | '/'}${number}`>();
  expectTypeOf<
    [List.Join<[], '-'>, List.Join<'a'[], '-'>, List.Join<[any, 'a'], ''>]
  >().toEqualTypeOf<['', string, `${string}a`]>();
});
