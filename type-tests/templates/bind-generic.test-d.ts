import { expectTypeOf } from 'expect-type';
import type { Apply, BindBack, Template } from 'metakind';
import { test } from 'vitest';

interface Padded extends Template<[text: string, width: number]> {
  type: [this[0], this[1]];
}

test('BindBack takes a type parameter for a parameter with a constraint', () => {
  type Wide<Width extends number> = Apply<BindBack<Padded, [Width]>, ['a']>;
  expectTypeOf<Wide<8>>().toEqualTypeOf<['a', 8]>();
});
