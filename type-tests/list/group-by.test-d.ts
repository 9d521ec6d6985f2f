import { expectTypeOf } from 'expect-type';
import type { Identity, List, Op, Template } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('each key gets its elements, in order', () => {
  expectTypeOf<List.GroupBy<[['a', 1], [0, 2], ['a', 3]], Op.List.First>>().toEqualTypeOf<{
    a: [['a', 1], ['a', 3]];
    0: [[0, 2]];
  }>();
});

test('a key must be one literal', () => {
  expectError<List.GroupBy<['a' | 'b'], Identity>>().toSay<'one literal key'>();
  expectError<List.GroupBy<[string], Identity>>().toSay<'one literal key'>();
});

enum Kind {
  Text = 'text',
}

test('keys that name one member make one group', () => {
  expectTypeOf<List.GroupBy<[1, 2, '1'], Identity>>().toEqualTypeOf<{ '1': [1, '1']; 2: [2] }>();
  expectTypeOf<List.GroupBy<[Kind.Text, 'text'], Identity>>().toEqualTypeOf<{
    text: [Kind.Text, 'text'];
  }>();
  expectTypeOf<keyof List.GroupBy<[Kind.Text, 1], Identity>>().toEqualTypeOf<Kind.Text | 1>();
});

test('a list of over a hundred is grouped across its hundreds', () => {
  interface LastDigit extends Template<[number]> {
    type: `${this[0]}` extends `${string}7` ? 'seven' : 'other';
  }
  type Groups = List.GroupBy<List.Iota<218>, LastDigit>;
  expectTypeOf<[Groups['seven']['length'], Groups['other']['length']]>().toEqualTypeOf<[22, 196]>();
  expectTypeOf<Groups['seven'][0 | 9 | 10 | 21]>().toEqualTypeOf<7 | 97 | 107 | 217>();
});
