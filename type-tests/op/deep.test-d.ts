import { expectTypeOf } from 'expect-type';
import type { Apply, Op, Pipe } from 'metakind';
import { test } from 'vitest';

test('each waits for its subject', () => {
  type Model = { readonly at?: Date[] };
  expectTypeOf<Apply<Op.Deep.Readonly, [Model]>>().toEqualTypeOf<{
    readonly at?: readonly Date[];
  }>();
  expectTypeOf<Pipe<Model, [Op.Deep.Writable, Op.Deep.Required]>>().toEqualTypeOf<{ at: Date[] }>();
  expectTypeOf<Pipe<{ at: Date }, [Op.Deep.Replace<Date, 1>, Op.Deep.Partial]>>().toEqualTypeOf<{
    at?: 1;
  }>();
});
