import { expectTypeOf } from 'expect-type';
import type {
  CompileError,
  UseDefault,
  Apply,
  CanApply,
  ArrayTemplate,
  MapTemplate,
  PromiseTemplate,
  SetTemplate,
  WeakSetTemplate,
  Template,
  List,
} from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

interface Slots extends Template<unknown[]> {
  type: [this[0], this[1], this[2], this[3], this[4], this[5], this[6], this[7]];
}
interface Member extends Template<[object, PropertyKey]> {
  type: this[1] extends keyof this[0] ? this[0][this[1]] : CompileError<'no such key'>;
}
interface Monad<F extends Template<[unknown]>> {
  of<A>(value: A): Apply<F, [A]>;
  chain<A, B>(source: Apply<F, [A]>, next: (value: A) => Apply<F, [B]>): Apply<F, [B]>;
}
type U = UseDefault;

test('every slot holds its argument, or UseDefault', () => {
  expectTypeOf<Apply<Slots, [1, 2, 3, 4, 5, 6, 7, 8]>>().toEqualTypeOf<[1, 2, 3, 4, 5, 6, 7, 8]>();
  expectTypeOf<Apply<Slots, []>>().toEqualTypeOf<[U, U, U, U, U, U, U, U]>();
  expectTypeOf<Apply<Slots, [1]>>().toEqualTypeOf<[1, U, U, U, U, U, U, U]>();
  expectTypeOf<Apply<Slots, readonly [1, 2]>>().toEqualTypeOf<[1, 2, U, U, U, U, U, U]>();
  expectTypeOf<List.Fold<[2], 1, Slots>>().toEqualTypeOf<[1, 2, U, U, U, U, U, U]>();
  expectTypeOf<Apply<Slots, [1, ...2[]]>[1]>().toEqualTypeOf<2 | U>();
});

test('it distributes over the template, never over an argument', () => {
  expectTypeOf<Apply<ArrayTemplate | SetTemplate, [1 | 2]>>().toEqualTypeOf<
    (1 | 2)[] | Set<1 | 2>
  >();
  expectTypeOf<
    [Apply<SetTemplate, [any]>, Apply<SetTemplate, [never]>, Apply<SetTemplate, [unknown]>]
  >().toEqualTypeOf<[Set<any>, Set<never>, Set<unknown>]>();
  expectTypeOf<Apply<never, [1]>>().toEqualTypeOf<never>();
  expectTypeOf<Apply<any, [1]>>().toEqualTypeOf<any>();
});

test('a ninth argument is an error', () => {
  expectError<Apply<Slots, [1, 2, 3, 4, 5, 6, 7, 8, 9]>>().toSay<'at most 8 arguments'>();
  expectTypeOf<CanApply<Slots, [1, 2, 3, 4, 5, 6, 7, 8, 9]>>().toEqualTypeOf<false>();
});

test('CanApply', () => {
  expectTypeOf<
    [
      CanApply<MapTemplate, readonly [1, 2]>,
      CanApply<SetTemplate, [never]>,
      CanApply<WeakSetTemplate, [any]>,
    ]
  >().toEqualTypeOf<[true, true, true]>();
  expectTypeOf<
    [
      CanApply<MapTemplate, [1]>,
      CanApply<WeakSetTemplate, [Date | 1]>,
      CanApply<WeakSetTemplate, [unknown]>,
    ]
  >().toEqualTypeOf<[false, false, false]>();
  expectTypeOf<CanApply<SetTemplate | MapTemplate, [1]>>().toEqualTypeOf<false>();
  expectTypeOf<
    [CanApply<Member, [{ a: 1 }, 'a']>, CanApply<Member, [{ a: 1 }, 'b']>]
  >().toEqualTypeOf<[true, false]>();
});

test('a monad written once serves arrays, sets and promises', () => {
  const lift =
    <F extends Template<[unknown]>>(monad: Monad<F>) =>
    <A, B>(source: Apply<F, [A]>, change: (value: A) => B) =>
      monad.chain(source, (value) => monad.of(change(value)));
  const arrays: Monad<ArrayTemplate> = {
    of: (value) => [value],
    chain: (source, next) => source.flatMap(next),
  };
  const sets: Monad<SetTemplate> = {
    of: (value) => new Set([value]),
    chain: (source, next) => new Set([...source].flatMap((value) => [...next(value)])),
  };
  const promises: Monad<PromiseTemplate> = {
    of: async (value) => value,
    chain: (source, next) => source.then(next),
  };
  expectTypeOf(lift(arrays)([1], (value) => value.toFixed())).toEqualTypeOf<string[]>();
  expectTypeOf(lift(sets)(new Set([1]), (value) => value.toFixed())).toEqualTypeOf<Set<string>>();
  expectTypeOf(lift(promises)(Promise.resolve(1), (value) => value.toFixed())).toEqualTypeOf<
    Promise<string>
  >();
});

test('an undecided application is assignable to itself alone', () => {
  return <F extends Template<[unknown]>, G extends Template<[unknown]>>(value: Apply<F, [1]>) => {
    value satisfies Apply<F, [1]>;
    // @ts-expect-error the template may be contravariant
    value satisfies Apply<F, [number]>;
    // @ts-expect-error another template
    value satisfies Apply<G, [1]>;
    // @ts-expect-error nothing is known of the result
    value satisfies object;
  };
});
