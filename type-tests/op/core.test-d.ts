import { expectTypeOf } from 'expect-type';
import type { Apply, Op, Requires } from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

test('each takes its subject last', () => {
  expectTypeOf<
    [Apply<Op.HasMethod<'push'>, [1[]]>, Apply<Op.MemberType<'a', 0>, [{}]>]
  >().toEqualTypeOf<[true, 0]>();
  expectError<Apply<Op.MemberType<'a'>, [{}]>>().toSay<'no member'>();
});

test('each predicate proves to a generic body what it tests, and no more', () => {
  return <T>(
    sink: Requires<T, Op.HasMethod<'flush', [force: boolean]>>,
    anySink: Requires<T, Op.HasMethod<'flush'>>,
    row: Requires<T, Op.HasMember<'id'>>,
    task: Requires<T, Op.IsInvocable<[number]>>,
    Kind: Requires<T, Op.IsConstructible<[]>>,
    text: Requires<T, Op.IsConvertible<string>>,
    same: Requires<T, Op.IsSame<Date>>,
    equivalent: Requires<T, Op.IsEquivalent<Date>>,
    pair: Requires<T, Op.IsTuple>,
    words: Requires<T, Op.List.All<Op.IsConvertible<string>>>,
    word: Requires<T, Op.Union.All<Op.IsConvertible<string>>>,
    indexed: Requires<T, Op.HasCategory<'random-access'>>,
    reusable: Requires<T, Op.HasCategory<'forward'>>,
  ) => {
    sink.flush(true);
    // @ts-expect-error other arguments
    sink.flush('now');
    // @ts-expect-error it is not known what the method takes
    anySink.flush();
    // @ts-expect-error the member may be optional, and of any type
    row.id satisfies {};
    // @ts-expect-error a string has that category too
    reusable satisfies object;
    [row.id, task(1), new Kind(), pair.length, indexed[0]] satisfies unknown[];
    [text, word, ...words] satisfies string[];
    [same, equivalent] satisfies Date[];
  };
});
