import { expectTypeOf } from 'expect-type';
import type { CompileError, IsSame, ValueType, Replace } from 'metakind';
import { test } from 'vitest';
import type { SameReference } from '../../src/core/internal/identical.js';
import { expectError } from '../expect-error.js';

type Text<T> = Replace<T, Date, string>;
type Id = string & { brand: Date };
declare class Vault {
  private key: string;
  at: Date;
}
interface Overloaded {
  (at: Date): 1;
  (at: Date, zone: string): 2;
}
interface Tree {
  at: Date;
  children: Tree[];
}
interface Chain {
  next?: Chain;
  label: string;
}
type Json = Date | Json[] | { [key: string]: Json };
type Bag =
  Date | Map<string, Bag> | ReadonlyMap<number, Bag> | Set<Bag> | ReadonlySet<Bag> | Promise<Bag>;
type Expression = Date | [Expression] | ['not', Expression] | ['add', Expression, Expression];
interface Growing<T> {
  value: T;
  a: Growing<T[]>;
  b: Growing<Set<T>>;
}

test('exactly From, whole or as a member of a union', () => {
  expectTypeOf<
    [Text<Date>, Text<Date | null>, Text<any>, Text<never>, Text<unknown>]
  >().toEqualTypeOf<[string, string | null, any, never, unknown]>();
  expectTypeOf<Replace<{ a: 1; b: number; c: any }, number, string>>().toEqualTypeOf<{
    a: 1;
    b: string;
    c: any;
  }>();
  expectTypeOf<Replace<[any, never, unknown], any, 1>>().toEqualTypeOf<[1, never, unknown]>();
  expectTypeOf<Replace<[any, never, unknown], never, 1>>().toEqualTypeOf<[any, 1, unknown]>();
  expectTypeOf<Replace<[any, never, unknown], unknown, 1>>().toEqualTypeOf<[any, never, 1]>();
  expectTypeOf<Replace<Date[], Date, Date[]>>().toEqualTypeOf<Date[][]>();
  expectTypeOf<Replace<{ at: Date } | 1, { at: Date }, 2>>().toEqualTypeOf<1 | 2>();
});

test('a union as From matches that whole union only', () => {
  expectTypeOf<Replace<{ a: boolean; b: true; c: boolean | null }, boolean, 0>>().toEqualTypeOf<{
    a: 0;
    b: true;
    c: boolean | null;
  }>();
  expectTypeOf<Replace<{ a?: boolean }, boolean, 0>>().toEqualTypeOf<{ a?: 0 }>();
  expectTypeOf<Replace<[boolean?], boolean, 0>>().toEqualTypeOf<[0?]>();
});

test('modifiers stay', () => {
  expectTypeOf<Text<{ readonly a?: Date; b: readonly [Date, Date?, ...Date[]] }>>().toEqualTypeOf<{
    readonly a?: string;
    b: readonly [string, string?, ...string[]];
  }>();
  expectTypeOf<Text<readonly Date[]>>().toEqualTypeOf<readonly string[]>();
  expectTypeOf<IsSame<Text<[...Date[], 1]>, [...string[], 1]>>().toEqualTypeOf<true>();
  expectTypeOf<Text<{ [key: string]: unknown; nested: { at: Date } }>>().toEqualTypeOf<{
    [key: string]: unknown;
    nested: { at: string };
  }>();
  expectTypeOf<Text<Record<string, Date>>>().toEqualTypeOf<{ [key: string]: string }>();
  expectTypeOf<Text<{ a: Date } & { b: 1 }>>().toEqualTypeOf<{ a: string; b: 1 }>();
  expectTypeOf<Text<{ a: Date } | ({ a: 1 } & { b: 1 })>>().toEqualTypeOf<
    { a: string } | ({ a: 1 } & { b: 1 })
  >();
});

test('functions and constructors', () => {
  expectTypeOf<Text<(a: Date, b?: Date, ...rest: Date[]) => Date>>().toEqualTypeOf<
    (a: string, b?: string, ...rest: string[]) => string
  >();
  expectTypeOf<Text<() => Promise<Date>>>().toEqualTypeOf<() => Promise<string>>();
  expectTypeOf<ThisParameterType<Text<(this: Date) => void>>>().toEqualTypeOf<string>();
  expectTypeOf<Text<new (at: Date) => Date[]>>().toEqualTypeOf<new (at: string) => string[]>();
  expectTypeOf<Text<{ (): void; last: Date }>>().toEqualTypeOf<(() => void) & { last: string }>();
});

test('registered generics keep their names', () => {
  expectTypeOf<Text<Map<Date, Generator<Date[], Date, 1>>>>().toEqualTypeOf<
    Map<string, Generator<string[], string, 1>>
  >();
  expectTypeOf<Text<Set<Set<Set<Set<Set<Set<Set<Set<Set<Set<Date>>>>>>>>>>>>().toEqualTypeOf<
    Set<Set<Set<Set<Set<Set<Set<Set<Set<Set<string>>>>>>>>>>
  >();
  expectTypeOf<Text<[1, 2, 3, 4, 5, 6, 7, 8, 9, Date]>>().toEqualTypeOf<
    [1, 2, 3, 4, 5, 6, 7, 8, 9, string]
  >();
  expectError<Text<{ seen: WeakSet<Date> }>['seen']>().toSay<'does not accept'>();
});

test('what cannot be rebuilt is left whole', () => {
  expectTypeOf<Text<[Id, Vault, Overloaded, <T>(value: T, at: Date) => T]>>().toEqualTypeOf<
    [Id, Vault, Overloaded, <T>(value: T, at: Date) => T]
  >();
  expectTypeOf<Text<(value: unknown, at: Date) => value is 1>>().toEqualTypeOf<
    (value: unknown, at: Date) => value is 1
  >();
  expectTypeOf<Text<Overloaded & { last: 1 }>>().toEqualTypeOf<Overloaded & { last: 1 }>();
  expectTypeOf<Text<CompileError<'first', Date>>>().toEqualTypeOf<CompileError<'first', Date>>();
});

test('a window or a node is told from a model with the same keys', () => {
  expectTypeOf<Text<{ window: { from: Date }; document: { at: Date } }>>().toEqualTypeOf<{
    window: { from: string };
    document: { at: string };
  }>();
  interface Card extends HTMLElement {
    meta: { at: Date };
  }
  expectTypeOf<Text<{ card: Card }>['card']['meta']>().toEqualTypeOf<{ at: string }>();
});

test('no property hides another', () => {
  expectTypeOf<Text<{ a: { b: any; c: Date } }>['a']['c']>().toEqualTypeOf<string>();
  expectTypeOf<Text<{ a: { b: unknown; c: [any, Date] } }>['a']['c']>().toEqualTypeOf<
    [any, string]
  >();
  expectTypeOf<Replace<{ a: { b: string; c: 'x' } }, 'x', 1>>().toEqualTypeOf<{
    a: { b: string; c: 1 };
  }>();
});

test('every kind of signature', () => {
  expectTypeOf<Text<abstract new (at: Date) => Date>>().toEqualTypeOf<
    abstract new (at: string) => string
  >();
  expectTypeOf<Text<(...times: readonly Date[]) => Date>>().toEqualTypeOf<
    (...times: readonly string[]) => string
  >();
  type Both = Text<{ (at: Date): 1; new (): Date[]; since: Date }>;
  expectTypeOf<[Parameters<Both>[0], InstanceType<Both>, Both['since']]>().toEqualTypeOf<
    [string, string[], string]
  >();
});

test('a rigid method that would keep From is an error in its place', () => {
  interface Cursor<T> {
    current: T;
    map<U>(change: (item: T) => U): Cursor<U>;
    tag<U>(label: U): U;
  }
  expectTypeOf<Text<Cursor<Date>>['current' | 'tag']>().toEqualTypeOf<
    string | Cursor<Date>['tag']
  >();
  expectError<Text<Cursor<Date>>['map']>().toSay<'TemplateRegistry'>();
  expectError<Text<{ run: Overloaded }>['run']>().toSay<'overloaded'>();
  expectError<Text<{ is(value: unknown): value is Date }>['is']>().toSay<'TemplateRegistry'>();
  expectError<Text<{ make: new <T>(value: T, at: Date) => T }>['make']>().toSay<'generic'>();
  expectError<Text<Overloaded & { last: Date }>>().toSay<'overloaded'>();
});

test('one that only gives its own object stays usable', () => {
  interface Alarm {
    at: Date;
    on(name: 'ring'): this;
    on(name: 'stop', times: number): this;
  }
  expectTypeOf<Text<Alarm>['on']>().toEqualTypeOf<Alarm['on']>();
});

test('the other methods of a service are followed to any depth', () => {
  interface Feed<T> {
    map<U>(change: (item: T) => U): Feed<U>;
    first(): T;
  }
  interface Client {
    send<T>(body: T): T;
    users(): { send<T>(body: T): T; newest(): { at: Date; save(): void } };
  }
  interface Query {
    where<K>(key: K): Query | Feed<K>;
    times(): Feed<Date>;
  }
  expectTypeOf<
    ReturnType<ReturnType<Text<Client>['users']>['newest']>['at']
  >().toEqualTypeOf<string>();
  expectError<ReturnType<Text<Query>['times']>>().toSay<'this collection cannot be rewritten'>();
});

test('an unregistered collection of From is one error', () => {
  class Queue<T> {
    private items: T[] = [];
    [Symbol.iterator](): Iterator<T> {
      return this.items.values();
    }
  }
  expectError<Text<Queue<{ at: Date }>>>().toSay<'add it to TemplateRegistry'>();
  expectTypeOf<Text<Queue<1>>>().toEqualTypeOf<Queue<1>>();
});

test('a subtype of a promise, a map, a set or a tuple keeps its own members', () => {
  interface Download extends Promise<Date> {
    abort(at: Date): void;
  }
  class Calendar extends Map<string, Date> {
    private cache = 0;
    lookups = this.cache;
  }
  expectTypeOf<Text<Download>>().toEqualTypeOf<Promise<string> & { abort(at: string): void }>();
  expectTypeOf<Text<Calendar>>().toEqualTypeOf<Map<string, string> & { lookups: number }>();
  expectTypeOf<Text<Set<1> & { at: Date }>>().toEqualTypeOf<Set<1> & { at: string }>();
  expectTypeOf<Text<[...Date[], 1] & { brand: 1 }>>().toEqualTypeOf<
    [...string[], 1] & { brand: 1 }
  >();
});

test('a type without From comes back as it was', () => {
  expectTypeOf<Text<{ a: 1 } & { b: 2 }>>().toEqualTypeOf<{ a: 1 } & { b: 2 }>();
  expectTypeOf<Text<Chain & { extra: {} }>>().toEqualTypeOf<Chain & { extra: {} }>();
  expectTypeOf<Replace<{ a?: 1 } & { b: 2 }, undefined, null>>().toEqualTypeOf<
    { a?: 1 } & { b: 2 }
  >();
});

test('recursive types end', () => {
  expectTypeOf<Text<Tree>['children'][number]['children'][number]['at']>().toEqualTypeOf<string>();
  expectTypeOf<Text<Growing<1>>['a']['b']['value']>().toEqualTypeOf<Set<1[]>>();
  expectTypeOf<Text<Growing<Date>>['a']['b']['value']>().toEqualTypeOf<Set<string[]>>();
  expectTypeOf<{ a: [{ b: string }] }>().toExtend<Text<Json>>();
  expectTypeOf<{ a: [{ b: Date }] }>().not.toExtend<Text<Json>>();
});

test('so do aliases that recurse through a standard container or a short tuple', () => {
  type Inside<T, Container> = ValueType<Extract<T, Container>>;
  expectTypeOf<
    Extract<Inside<Inside<Inside<Text<Bag>, Set<any>>, Set<any>>, Set<any>>, string | Date>
  >().toEqualTypeOf<string>();
  expectTypeOf<
    Extract<Inside<Inside<Text<Bag>, Map<any, any>>[1], Map<any, any>>[1], string | Date>
  >().toEqualTypeOf<string>();
  expectTypeOf<['add', ['add', ['not', ['not', [['a']]]], 'b'], 'c']>().toExtend<
    Text<Expression>
  >();
  expectTypeOf<['add', ['add', ['not', ['not', [[Date]]]], 'b'], 'c']>().not.toExtend<
    Text<Expression>
  >();
});

test('the known members are usable in generic code', () => {
  const when = <T>(event: Text<{ at: Date; payload: T }>): string => event.at;
  expectTypeOf(when<1>({ at: 'noon', payload: 1 })).toEqualTypeOf<string>();
});

test('an array with members of its own keeps them, and its methods follow the element', () => {
  expectTypeOf<Text<Date[] & { total: 1; first: Date }>>().toEqualTypeOf<
    string[] & { total: 1; first: string }
  >();
  expectTypeOf<Text<readonly Date[] & { total: 1 }>>().toEqualTypeOf<
    readonly string[] & { total: 1 }
  >();
  expectTypeOf<Text<[Date, 1] & { brand: 1 }>[0 | 'length']>().toEqualTypeOf<string | 2>();
});

test('arrays do not count towards the depth', () => {
  expectTypeOf<Text<Iterator<Date>[][][][][][][][][]>>().toEqualTypeOf<
    Iterator<string>[][][][][][][][][]
  >();
});

test('an alias may recurse through an Iterable or a PromiseLike', () => {
  type Node = Date | Iterable<Node> | PromiseLike<Node>;
  expectTypeOf<[[[PromiseLike<PromiseLike<'a'>>]]]>().toExtend<Text<Node>>();
  type Inside<T> = ValueType<Exclude<Extract<T, Iterable<unknown>>, string>>;
  expectTypeOf<
    Extract<Inside<Inside<Inside<Text<Node>>>>, string | Date>
  >().toEqualTypeOf<string>();
});

test('an occurrence that depends on a type parameter is found once that is known', () => {
  type Boxes<T> = Replace<{ a: { b: Set<T> } }, Set<1>, 0>;
  expectTypeOf<[Boxes<1>, Boxes<2>]>().toEqualTypeOf<[{ a: { b: 0 } }, { a: { b: Set<2> } }]>();
});

test('undefined stays in a rest element', () => {
  expectTypeOf<Text<[Date, ...(1 | undefined)[]]>>().toEqualTypeOf<
    [string, ...(1 | undefined)[]]
  >();
});

test('a void parameter does not make a function rigid', () => {
  expectTypeOf<ReturnType<Text<{ settle(value: void): Date }>['settle']>>().toEqualTypeOf<string>();
});

test('an optional void stays', () => {
  expectTypeOf<Text<[Date, void?]>>().toEqualTypeOf<[string, void?]>();
});

test('so is a member that holds From some levels down', () => {
  const first = <T>(event: Text<{ log: { at: Date }[]; payload: T }>): string => event.log[0].at;
  expectTypeOf(first<1>({ log: [], payload: 1 })).toEqualTypeOf<string>();
});

test('an index signature of functions is no collection', () => {
  expectTypeOf<Text<{ [name: string]: () => { [name: string]: Date } }>>().toEqualTypeOf<{
    [name: string]: () => { [name: string]: string };
  }>();
});

test('so is any member, where only a type parameter could hold From', () => {
  const count = <T>(page: Text<{ item: T; count: number }>): number => page.count;
  type Item<T> = Text<{ item: T }>['item'];
  expectTypeOf<[ReturnType<typeof count>, Item<Date>]>().toEqualTypeOf<[number, string]>();
});

test('generic code reads what the constraint promises, as it is after the replacement', () => {
  type Stored = { id: string; at: Date; note: string | null; log: { at: Date }[] };
  const idOf = <Row extends { id: string }>(row: Text<Row>): string => row.id;
  const timesOf = <Row extends Stored>(row: Text<Row>): string[] => [row.at, row.log[0].at];
  const noteOf = <Row extends Stored>(row: Replace<Row, null, 0>): string | 0 => row.note;
  // @ts-expect-error The date is gone.
  const dateOf = <Row extends Stored>(row: Text<Row>): Date => row.at;
  expectTypeOf([idOf, timesOf, noteOf, dateOf]).toBeArray();
});

test('a union that holds no From keeps its name, and an enum stays one', () => {
  enum Level {
    Low,
    High,
  }
  type Shape = { sides: 3 } | { radius: number };
  type Sent = Text<{ at: Date; shape: Shape; level: Level }>;
  expectTypeOf<SameReference<Sent['shape'], Shape>>().toEqualTypeOf<true>();
  expectTypeOf<SameReference<Sent['level'], Level>>().toEqualTypeOf<true>();
});

test('a To that is a type parameter does not hold the result up', () => {
  return <U>(value: U): Replace<Date | null, Date, U> => value;
});
