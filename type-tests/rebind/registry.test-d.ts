import { expectTypeOf } from 'expect-type';
import type {
  Apply,
  ArgsOf,
  Constant,
  ConvertibleTo,
  Rebind,
  RebindAt,
  RebindValue,
  Replace,
  ReplaceIf,
  Template,
  TemplateOf,
} from 'metakind';
import { test } from 'vitest';
import type { RegisteredUnionIn } from '../../src/rebind/internal/lookup.js';
import { expectError } from '../expect-error.js';

interface Crate<T> {
  crated: T;
}
interface CrateTemplate extends Template<[unknown]> {
  type: Crate<this[0]>;
}
interface CrateAgain extends Template<[content: unknown]> {
  type: Crate<this[0]>;
}
interface Edge<From, To> {
  from: From;
  to: To;
}
interface EdgeTemplate extends Template<[unknown, unknown]> {
  type: Edge<this[0], this[1]>;
}
interface FlippedEdge extends Template<[unknown, unknown]> {
  type: Edge<this[1], this[0]>;
}
interface Slot<T> {
  slotted: T;
}
interface SlotTemplate extends Template<[unknown]> {
  type: Slot<this[0]>;
}
interface NarrowSlot extends Template<[string]> {
  type: Slot<this[0]>;
}
interface Shelf<T> extends Iterable<T> {
  shelved: number;
}
interface ShelfTemplate extends Template<[unknown]> {
  type: Shelf<this[0]>;
}
interface NarrowShelf extends Template<[string]> {
  type: Shelf<this[0]>;
}
interface Twice<T> {
  twice: T;
}
interface TwiceTemplate extends Template<[unknown]> {
  type: Twice<this[0]>;
}
interface TwiceOfOne extends Template<[unknown]> {
  type: Twice<[this[0]]>;
}
type Outcome<T, E> = { outcome: true; value: T } | { outcome: false; error: E };
interface OutcomeTemplate extends Template<[unknown, unknown]> {
  type: Outcome<this[0], this[1]>;
}
interface Filled<T> extends Array<T> {
  0: T;
}
interface FilledTemplate extends Template<[unknown]> {
  type: Filled<this[0]>;
}
declare class Some<T> {
  private some: T;
  kind: 'some';
}
declare class None<T> {
  private none: T;
  kind: 'none';
}
interface MaybeTemplate extends Template<[unknown]> {
  type: Some<this[0]> | None<this[0]>;
}
interface Parser<T> {
  <Text extends string>(text: Text, strict: 'parser'): T;
}
interface ParserTemplate extends Template<[unknown]> {
  type: Parser<this[0]>;
}
interface ThunkTemplate extends Template<[unknown]> {
  type: (mark: 'thunk') => this[0];
}
interface TaskTemplate extends Template<[unknown]> {
  type: (mark: 'thunk') => Promise<this[0]>;
}
interface PathTemplate extends Template<[string]> {
  type: `/${this[0]}`;
}
interface Stored<T, Form> {
  stored: T;
  form: Form;
}
interface StoredTemplate extends Template<[unknown]> {
  type: Stored<this[0], Replace<this[0], Date, string>>;
}
declare module 'metakind' {
  interface TemplateRegistry {
    'one/Crate': CrateTemplate;
    'two/Crate': CrateAgain;
    'one/Edge': EdgeTemplate;
    'two/Edge': FlippedEdge;
    'one/Slot': SlotTemplate;
    'two/Slot': NarrowSlot;
    'one/Shelf': ShelfTemplate;
    'two/Shelf': NarrowShelf;
    'one/Outcome': OutcomeTemplate;
    'one/Stored': StoredTemplate;
    'one/Filled': FilledTemplate;
    'one/Maybe': MaybeTemplate;
    'one/Parser': ParserTemplate;
    'one/Thunk': ThunkTemplate;
    'one/Twice': TwiceTemplate;
    'two/Twice': TwiceOfOne;
    'one/Path': PathTemplate;
    'one/Task': TaskTemplate;
  }
}
type Packed = Date | Crate<Packed>;

test('identical entries count as one', () => {
  expectTypeOf<Rebind<Crate<1>, [2]>>().toEqualTypeOf<Crate<2>>();
  expectTypeOf<TemplateOf<Crate<1>>>().toEqualTypeOf<CrateTemplate>();
});

test('different entries that fit one type are an error, until one is named', () => {
  expectError<ArgsOf<Edge<1, 1>>>().toSay<'different templates fit'>();
  expectError<ArgsOf<Slot<'a'>>>().toSay<'different templates fit'>();
  expectTypeOf<Rebind<Edge<1, 2>, [3], FlippedEdge>>().toEqualTypeOf<Edge<1, 3>>();
  expectTypeOf<Replace<Edge<1, 2>, Date, string>>().toEqualTypeOf<Edge<1, 2>>();
});

test('Rebind needs no choice where the entries agree', () => {
  expectTypeOf<Rebind<Slot<'a'>, ['b']>>().toEqualTypeOf<Slot<'b'>>();
  expectTypeOf<Rebind<Slot<'a'> | Set<1>, ['b']>>().toEqualTypeOf<Slot<'b'> | Set<'b'>>();
  expectTypeOf<RebindAt<Slot<'a'>, 0, 'b'>>().toEqualTypeOf<Slot<'b'>>();
  expectTypeOf<Rebind<Edge<1, 1>, [2, 2]>>().toEqualTypeOf<Edge<2, 2>>();
  expectTypeOf<RebindValue<Shelf<'a'>, 'b'>>().toEqualTypeOf<Shelf<'b'>>();
  expectError<Rebind<Edge<1, 1>, [2]>>().toSay<'different templates fit'>();
  expectError<RebindAt<Twice<[1]>, 0, 2>>().toSay<'different templates fit'>();
  expectError<Rebind<Slot<'a'>, [1]>>().toSay<'different templates fit'>();
  expectError<RebindValue<Shelf<'a'>, 1>>().toSay<'different templates fit'>();
});

test('Replace needs no choice where the entries agree', () => {
  expectTypeOf<Replace<Edge<Date, 1>, Date, string>>().toEqualTypeOf<Edge<string, 1>>();
  expectTypeOf<Replace<Slot<'a'>, 'a', 1>>().toEqualTypeOf<Slot<1>>();
  expectError<
    ReplaceIf<Twice<[[1]]>, ConvertibleTo<unknown[]>, Constant<2>>
  >().toSay<'different templates fit'>();
});

test('a union is tried whole first', () => {
  expectTypeOf<ArgsOf<Outcome<1 | 2, never>>>().toEqualTypeOf<[1 | 2, never]>();
  expectTypeOf<Rebind<Outcome<1, Error>, [2]>>().toEqualTypeOf<Outcome<2, Error>>();
  expectTypeOf<Replace<Outcome<Date, Date[]>, Date, string>>().toEqualTypeOf<
    Outcome<string, string[]>
  >();
});

test('an alias that recurses through a registered generic gets an error in that place', () => {
  type Unpacked<T> = Exclude<T, string> extends Crate<infer Content> ? Content : never;
  expectError<
    Exclude<Unpacked<Replace<Packed, Date, string>>, string>
  >().toSay<'contains itself'>();
});

test('Replace goes through a registered array subtype, nullable union and function', () => {
  expectTypeOf<Replace<{ at: Filled<Date> }, Date, string>>().toEqualTypeOf<{
    at: Filled<string>;
  }>();
  expectTypeOf<Replace<Some<Date> | None<Date> | null, Date, string>>().toEqualTypeOf<
    Some<string> | None<string> | null
  >();
  expectTypeOf<Replace<Parser<Date>, Date, string>>().toEqualTypeOf<Parser<string>>();
  expectTypeOf<Replace<(mark: 'thunk') => Promise<Date>, Date, string>>().toEqualTypeOf<
    (mark: 'thunk') => Promise<string>
  >();
});

test('a recursive alias without From is left alone', () => {
  type Retry = { outcome: true; value: 1 } | { outcome: false; error: Retry };
  expectTypeOf<Replace<Retry, Date, string>>().toEqualTypeOf<Retry>();
});

test('a registered template may use the registry on its arguments', () => {
  expectTypeOf<Rebind<Stored<1, 1>, [Date]>>().toEqualTypeOf<Stored<Date, string>>();
});

test('a registered union is found as it is', () => {
  type Union = Apply<MaybeTemplate, [Date]>;
  expectTypeOf<[RegisteredUnionIn<Union>, RegisteredUnionIn<1 | 2>]>().toEqualTypeOf<
    [Union, never]
  >();
  expectTypeOf<RegisteredUnionIn<Union>>().not.toBeAny();
});
