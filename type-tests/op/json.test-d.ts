import { expectTypeOf } from 'expect-type';
import type { List, Op } from 'metakind';
import { test } from 'vitest';

test('it waits for its subject', () => {
  expectTypeOf<List.Transform<[Date, Date[]], Op.Json>>().toEqualTypeOf<[string, string[]]>();
});
