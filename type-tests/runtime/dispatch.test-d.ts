import { expectTypeOf } from 'expect-type';
import { dispatch } from 'metakind/runtime';
import { test } from 'vitest';

test('each handler gets what its category promises', () => {
  dispatch([new Date()], {
    input: (items) => expectTypeOf(items).toEqualTypeOf<Iterable<Date>>(),
    forward: (items) => expectTypeOf(items).toEqualTypeOf<Iterable<Date>>(),
    bidirectional: (items) => expectTypeOf(items.reversed()).toEqualTypeOf<Iterable<Date>>(),
    'random-access': (items) => expectTypeOf(items).toEqualTypeOf<ArrayLike<Date>>(),
    contiguous: (items) => expectTypeOf(items).toEqualTypeOf<ArrayLike<Date> & ArrayBufferView>(),
  });
});

test('the result is that of any handler', () => {
  expectTypeOf(dispatch([1], { input: () => new Date() })).toEqualTypeOf<Date>();
  expectTypeOf(
    dispatch([1], { input: () => new Date(), forward: () => /a/, contiguous: undefined }),
  ).toEqualTypeOf<Date | RegExp>();
});
