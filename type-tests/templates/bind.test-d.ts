import { expectTypeOf } from 'expect-type';
import type {
  Apply,
  CanApply,
  Bind,
  BindBack,
  MapTemplate,
  TupleTemplate,
  WeakMapTemplate,
  GeneratorTemplate,
  Args,
  Template,
} from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

interface Overloaded extends Template<
  [kind: 'text', value: string] | [kind: 'count', value: number]
> {
  type: [this[0], this[1]];
}
interface Padded extends Template<[text: string, width?: number]> {
  type: Args<this>;
}

test('Bind', () => {
  expectTypeOf<Apply<Bind<MapTemplate, [1 | 2]>, [3]>>().toEqualTypeOf<Map<1 | 2, 3>>();
  expectTypeOf<Apply<Bind<MapTemplate, [1, 2]>, []>>().toEqualTypeOf<Map<1, 2>>();
  expectTypeOf<Apply<Bind<MapTemplate, []>, [1, 2]>>().toEqualTypeOf<Map<1, 2>>();
  expectTypeOf<Apply<Bind<Bind<TupleTemplate, [any]>, [never]>, [unknown]>>().toEqualTypeOf<
    [any, never, unknown]
  >();
  expectTypeOf<Apply<Bind<GeneratorTemplate, [1, 2]>, [3]>>().toEqualTypeOf<Generator<1, 2, 3>>();
});

test('BindBack', () => {
  expectTypeOf<Apply<BindBack<MapTemplate, [2]>, [1]>>().toEqualTypeOf<Map<1, 2>>();
  expectTypeOf<Apply<BindBack<TupleTemplate, [any, never]>, [1, 2]>>().toEqualTypeOf<
    [1, 2, any, never]
  >();
  expectTypeOf<Apply<BindBack<Padded, [8]>, ['a']>>().toEqualTypeOf<['a', 8]>();
});

test('the remaining parameters stay checked', () => {
  expectTypeOf<
    [CanApply<Bind<MapTemplate, [1]>, []>, CanApply<Bind<MapTemplate, [1]>, [2, 3]>]
  >().toEqualTypeOf<[false, false]>();
  expectTypeOf<
    [CanApply<Bind<Padded, ['a']>, []>, CanApply<Bind<Padded, ['a']>, ['b']>]
  >().toEqualTypeOf<[true, false]>();
  expectTypeOf<
    [CanApply<Bind<Overloaded, ['text']>, ['a']>, CanApply<Bind<Overloaded, ['text']>, [1]>]
  >().toEqualTypeOf<[true, false]>();
  expectTypeOf<
    [CanApply<BindBack<Overloaded, [1]>, ['count']>, CanApply<BindBack<Overloaded, [1]>, ['text']>]
  >().toEqualTypeOf<[true, false]>();
  expectTypeOf<
    [CanApply<BindBack<WeakMapTemplate, [1]>, [string]>, CanApply<BindBack<Padded, [8]>, []>]
  >().toEqualTypeOf<[false, false]>();
});

test('a ninth argument is an error', () => {
  expectError<
    Apply<Bind<TupleTemplate, [1, 2, 3, 4, 5]>, [6, 7, 8, 9]>
  >().toSay<'at most 8 arguments'>();
});

test('both work on type parameters', () => {
  type Front<F extends Template<[unknown, unknown]>, K, V> = Apply<Bind<F, [K]>, [V]>;
  type Back<F extends Template<[unknown, unknown]>, K, V> = Apply<BindBack<F, [V]>, [K]>;
  expectTypeOf<[Front<MapTemplate, 1, 2>, Back<MapTemplate, 1, 2>]>().toEqualTypeOf<
    [Map<1, 2>, Map<1, 2>]
  >();
  const read = <K extends object, V>(map: Apply<Bind<WeakMapTemplate, [K]>, [V]>, key: K) =>
    map.get(key);
  expectTypeOf(read<Date, 1>(new WeakMap(), new Date())).toEqualTypeOf<1 | undefined>();
});

test('binding uses up optional parameters too', () => {
  expectTypeOf<CanApply<Bind<GeneratorTemplate, [1, 2]>, [3, 4]>>().toEqualTypeOf<false>();
});
