import { expectTypeOf } from 'expect-type';
import type {
  AddReadonly,
  Apply,
  ArrayTemplate,
  Constant,
  Descend,
  SetTemplate,
  Template,
} from 'metakind';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';

type Once<T> = Descend<T, ArrayTemplate>;
declare class Vault {
  private key: string;
  at: Date;
}
interface Frozen extends Template<[unknown]> {
  type: Descend<AddReadonly<this[0]>, Frozen>;
}

test('one level, with the modifiers kept', () => {
  expectTypeOf<Once<{ readonly a: 1 | 2; b?: { c: 3 } }>>().toEqualTypeOf<{
    readonly a: (1 | 2)[];
    b?: { c: 3 }[];
  }>();
  expectTypeOf<Once<readonly [1, 2?, ...3[]]>>().toEqualTypeOf<readonly [1[], 2[]?, ...3[][]]>();
  expectTypeOf<Once<Map<1, 2> | Iterator<1, 2, 3> | null>>().toEqualTypeOf<
    Map<1[], 2[]> | Iterator<1[], 2[], 3[]> | null
  >();
  expectTypeOf<Once<Set<1> & { own: 2 }>>().toEqualTypeOf<Set<1[]> & { own: 2[] }>();
});

test('what has no parts stays', () => {
  expectTypeOf<
    [Once<1>, Once<Date>, Once<Vault>, Once<() => 1>, Once<any>, Once<unknown>, Once<never>]
  >().toEqualTypeOf<[1, Date, Vault, () => 1, any, unknown, never]>();
});

test('a template may call itself on a recursive type', () => {
  interface Tree {
    children: Tree[];
    tags: Set<Tree>;
  }
  type Term = 1 | ['add', Term, Term] | Term[];
  expectTypeOf<Apply<Frozen, [Tree]>['children'][number]['tags']>().not.toHaveProperty('add');
  expectTypeOf<readonly ['add', readonly [readonly [1]], 1]>().toExtend<Apply<Frozen, [Term]>>();
  expectTypeOf<readonly ['add', readonly [readonly [2]], 1]>().not.toExtend<
    Apply<Frozen, [Term]>
  >();
});

test('a broken constraint, or recursion that cannot wait, is an error', () => {
  type Loop = 1 | ArrayLike<Loop>;
  expectError<Descend<WeakSet<Date>, Constant<string>>>().toSay<'does not accept'>();
  expectError<Exclude<Once<Loop>, 1 | ArrayLike<unknown>>>().toSay<'contains itself'>();
});

test('generic code cannot give a T for what F makes of it', () => {
  // @ts-expect-error its members are no sets
  return <T>(value: T): Descend<T, SetTemplate> => value;
});
