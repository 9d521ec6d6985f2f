import { expectTypeOf } from 'expect-type';
import type { Replace, Template } from 'metakind';
import { test } from 'vitest';
import type { CollectionElement } from '../../src/replace/internal/collections.js';
import type { IsFluent, MethodsAt } from '../../src/replace/internal/methods.js';
import type { SameReference } from '../../src/core/internal/identical.js';
import { expectError } from '../expect-error.js';

type KeepsItsName<T> = SameReference<Replace<T, Date, string>, T>;

test('a deep type with no hit is not taken for one that grows', () => {
  type Tower<Done extends 0[] = []> =
    24 extends Done['length'] ? 1 : { [Key in `floor${Done['length']}`]: Tower<[...Done, 0]> };
  interface Grids {
    small: { a: 1 }[][][][][][][][];
    large: { b: 1 }[][][][][][][][];
  }
  expectTypeOf<KeepsItsName<Tower>>().toEqualTypeOf<true>();
  expectTypeOf<KeepsItsName<Grids>>().toEqualTypeOf<true>();
});

test('one generic that is nested in itself, and holds no hit, keeps its name', () => {
  interface Shell<T> {
    inside: T;
  }
  type Nest = Shell<Shell<Shell<Shell<Shell<Shell<Shell<Shell<1>>>>>>>>;
  expectTypeOf<KeepsItsName<Nest>>().toEqualTypeOf<true>();
});

test('the search gives up on one chain that never ends, and the rest is rebuilt on demand', () => {
  interface Line<T> {
    value: T;
    next: Line<[T]>;
  }
  expectTypeOf<Replace<Line<1>, Date, string>['next']['value']>().toEqualTypeOf<[1]>();
});

test('a generic method whose result is another object with a hit is an error', () => {
  interface Store {
    find<Key>(key: Key): { at: Date };
  }
  expectError<Replace<Store, Date, string>['find']>().toSay<'cannot be rewritten'>();
});

test('a stream is known by the first parameter of subscribe, whatever follows it', () => {
  expectError<Replace<Feed, Date, string>>().toSay<'cannot be rewritten'>();
});
declare class Feed {
  private open: boolean;
  subscribe(next: (value: Date) => void, options: { once: boolean }): void;
}

test('a registered class is rebuilt by its template', () => {
  expectTypeOf<Replace<Locker<Date>, Date, string>>().toEqualTypeOf<Locker<string>>();
});
declare class Locker<T> {
  private code: number;
  locked: T;
}
interface LockerTemplate extends Template<[unknown]> {
  type: Locker<this[0]>;
}
declare module 'metakind' {
  interface TemplateRegistry {
    'tests/Locker': LockerTemplate;
  }
}

test('a type that grows through a long cycle is not taken for a hit', () => {
  type Ring<T> = { a: { b: { c: { d: { e: { f: Ring<[T]>; value: T } } } } } };
  interface Store {
    find<Key>(key: Key): Ring<1>;
  }
  expectTypeOf<Replace<{ at: Date } & Store, Date, string>['find']>().toBeFunction();
});

test('a this of type any stays', () => {
  expectTypeOf<ThisParameterType<Replace<(this: any) => Date, Date, string>>>().toBeAny();
});

test('the data of what a fluent type gives is searched', () => {
  interface Query {
    pick<Key>(key: Key): Query;
    dated(): Dated;
    counted(): Counted;
  }
  interface Dated {
    pick<Key>(key: Key): 1;
    at: Date;
  }
  interface Counted {
    pick<Key>(key: Key): 2;
  }
  expectTypeOf<ReturnType<Replace<Query, Date, string>['dated']>['at']>().toEqualTypeOf<string>();
});

test('a subscriber that takes anything does not hide the element of a collection', () => {
  type Feed = Iterable<Date> & { subscribe(next: (value: unknown) => void): void };
  expectTypeOf<CollectionElement<Feed>>().toEqualTypeOf<Date>();
});

test('a property of type any is no method', () => {
  expectTypeOf<MethodsAt<{ loose: any; run(): 1 }, 'loose' | 'run'>>().toEqualTypeOf<() => 1>();
});

test('results that share no generic method with their owner do not make it fluent', () => {
  interface Service {
    find<Key>(key: Key): Key;
    user(): { name: string };
    order(): { total: number };
  }
  expectTypeOf<IsFluent<Service>>().toEqualTypeOf<false>();
});

test('a lone parameter infers its subject', () => {
  const subjectOf = <T>(_value: Replace<T, Date, string>): T[] => [];
  expectTypeOf(subjectOf({ id: 1 })).toEqualTypeOf<{ id: number }[]>();
});
