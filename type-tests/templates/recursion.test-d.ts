import { expectTypeOf } from 'expect-type';
import type {
  Apply,
  Args,
  ArgsOf,
  Bind,
  CanApply,
  Flow,
  List,
  Pipe,
  Rebind,
  Replace,
  SetTemplate,
  Template,
} from 'metakind';
import { test } from 'vitest';

type Count<N, Done extends unknown[] = []> =
  Done['length'] extends N ? Done : Count<N, [...Done, N]>;
type Fill<Done extends unknown[]> = Done['length'] extends 2 ? Done : Fill<[...Done, null]>;
interface Counted extends Template<[number]> {
  type: Count<this[0]>;
}
interface Filled extends Template<[unknown[]]> {
  type: Fill<this[0]>;
}
interface Trimmed extends Template<[string]> {
  type: this[0] extends ` ${infer Rest}` ? Apply<Trimmed, [Rest]> : this[0];
}
interface Nested extends Template<unknown[]> {
  type: Args<this> extends [infer First, ...infer Rest] ? [First, Apply<Nested, Rest>] : null;
}
interface Tick extends Template<[string]> {
  type: this[0] extends `.${infer Rest}` ? Apply<Tock, [Rest]> : 'tick';
}
interface Tock extends Template<[string]> {
  type: this[0] extends `.${infer Rest}` ? Apply<Tick, [Rest]> : 'tock';
}
interface Rose<T> {
  petal: T;
  stems: Apply<Roses, [T]>[];
}
interface Roses extends Template<[unknown]> {
  type: Rose<this[0]>;
}
interface Memo<T> {
  memo: T;
  author?: string;
}
interface Memos extends Template<[unknown]> {
  type: this[0] extends string ? Memo<this[0]> : never;
}
declare module 'metakind' {
  interface TemplateRegistry {
    'recursion/Filled': Filled;
    'recursion/Tick': Tick;
    'recursion/Rose': Roses;
    'recursion/Memo': Memos;
  }
}

test('a body may use a recursive alias that would not end for any', () => {
  expectTypeOf<[Apply<Counted, [2]>, Apply<Filled, [[1]]>]>().toEqualTypeOf<[[2, 2], [1, null]]>();
});

test('a template may apply itself, or one that applies it', () => {
  expectTypeOf<Apply<Trimmed, ['   a']>>().toEqualTypeOf<'a'>();
  expectTypeOf<Apply<Nested, [1, 2]>>().toEqualTypeOf<[1, [2, null]]>();
  expectTypeOf<[Apply<Tick, ['..']>, Apply<Tick, ['...']>]>().toEqualTypeOf<['tick', 'tock']>();
});

test('it goes wherever a template can', () => {
  expectTypeOf<Pipe<' .', [Trimmed, Tick]>>().toEqualTypeOf<'tock'>();
  expectTypeOf<Apply<Flow<[Filled, SetTemplate]>, [[]]>>().toEqualTypeOf<Set<[null, null]>>();
  expectTypeOf<Apply<Bind<Nested, [1]>, [2]>>().toEqualTypeOf<[1, [2, null]]>();
  expectTypeOf<List.Transform<[' a', 'b'], Trimmed>>().toEqualTypeOf<['a', 'b']>();
  expectTypeOf<[CanApply<Tick, ['']>, CanApply<Tick, [1]>]>().toEqualTypeOf<[true, false]>();
});

test('it can be registered, and one that only computes claims no type', () => {
  expectTypeOf<Rebind<Rose<1>, [2]>>().toEqualTypeOf<Rose<2>>();
  expectTypeOf<Rebind<Memo<'a'>, ['b']>>().toEqualTypeOf<Memo<'b'>>();
  expectTypeOf<ArgsOf<[1, null]>>().toEqualTypeOf<[1, null]>();
  expectTypeOf<Replace<{ memo: Date[] }, Date, 1>>().toEqualTypeOf<{ memo: 1[] }>();
});

test('the compiler quirk behind it: a slot fits everything, and a conditional waits for it', () => {
  type Slot = Template[0];
  const fits = (slot: Slot): [string, Date, Slot] => [slot, slot, 1];
  expectTypeOf(fits).toBeFunction();
  // @ts-expect-error for `any` this would be `1 | 2`
  const waits: Slot extends string ? 1 : 2 = 2;
  return waits;
});
