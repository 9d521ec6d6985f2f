import { expectTypeOf } from 'expect-type';
import type { Members } from 'metakind';
import { test } from 'vitest';

test('a later pair overrides an earlier one, if it is certain', () => {
  expectTypeOf<Members.FromEntries<[['a', 1], ['b', never], ['a', 3]]>>().toEqualTypeOf<{
    a: 3;
    b: never;
  }>();
  expectTypeOf<Members.FromEntries<[['a', 1], ['a' | 'b', 2], ['c', 3]?]>>().toEqualTypeOf<{
    a: 1 | 2;
    b?: 2;
    c?: 3;
  }>();
  expectTypeOf<Members.FromEntries<[string, 1][]>>().toEqualTypeOf<{ [key: string]: 1 }>();
});

enum Kind {
  Text = 'text',
}

test('keys that name one member override one another', () => {
  expectTypeOf<Members.FromEntries<[[1, 'x'], ['1', 'y']]>>().toEqualTypeOf<{ '1': 'y' }>();
  expectTypeOf<Members.FromEntries<[['text', 1], [Kind.Text, 2]]>>().toEqualTypeOf<{ text: 2 }>();
  expectTypeOf<keyof Members.FromEntries<[[Kind.Text, 0], [1, 0]]>>().toEqualTypeOf<
    Kind.Text | 1
  >();
});

test('a wide key may be any key that it covers', () => {
  expectTypeOf<Members.FromEntries<[['a', 1], [string, 2], ['b', 3]]>>().toEqualTypeOf<{
    [key: string]: 1 | 2 | 3;
    a: 1 | 2;
    b: 3;
  }>();
  expectTypeOf<Members.FromEntries<[['id', 1], [`on${string}`, 2]]>>().toEqualTypeOf<{
    [key: `on${string}`]: 2;
    id: 1;
  }>();
  expectTypeOf<Members.FromEntries<[[number, 1], [`${number}`, 2]]>[0]>().toEqualTypeOf<1 | 2>();
});
