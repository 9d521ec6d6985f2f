import type { CompileError, Deep } from 'metakind';
import type { Observable } from 'rxjs';
import { test } from 'vitest';
import { expectError } from '../expect-error.js';
import { holds } from './models.js';
import type * as M from './models.js';
import type { Same } from './models.js';

type Sent<T> = Deep.Replace<T, Date, string>;

test('each member of a union counts, and so does a subtype', () => {
  type Order = { readonly total: bigint | null; at?: Date & { zone: 'utc' } };
  holds<Same<Deep.Replace<Order, Date | bigint, 0>, { readonly total: 0 | null; at?: 0 }>>();
  holds<Same<Deep.Replace<{ a: 'x'; b: string }, 'x', 0>, { a: 0; b: string }>>();
  holds<Same<Deep.Replace<[boolean], true, 0>, [false | 0]>>();
  holds<Same<Deep.Replace<{ a?: (1 | null)[] | null }, null | undefined, never>, { a?: 1[] }>>();
});

test('a number is no member of an enum, and any is nothing', () => {
  holds<Same<Deep.Replace<[M.Level, number], M.Level, 'x'>, ['x', number]>>();
  holds<Same<Deep.Replace<[M.Level, 7, number & { unit: 'm' }], number, 'x'>, ['x', 'x', 'x']>>();
  holds<Same<Deep.Replace<[1], { toFixed: unknown }, 'x'>, ['x']>>();
  holds<Same<Sent<[any, unknown, never, Date]>, [any, unknown, never, string]>>();
  holds<Same<Sent<{ a: any; at: Date }>, { a: any; at: string }>>();
  holds<Same<Sent<{ [key: string]: object; at: Date }>['at'], string>>();
  holds<Same<Deep.Replace<CompileError<'earlier'>, object, 0>, CompileError<'earlier'>>>();
});

test('containers keep their shape', () => {
  holds<Same<Sent<readonly [Date, Date[]?]>, readonly [string, string[]?]>>();
  holds<Same<Sent<Map<Date, 1> | ReadonlySet<Date>>, Map<string, 1> | ReadonlySet<string>>>();
  holds<Same<Sent<ReadonlyMap<1, Promise<Date>>>, ReadonlyMap<1, Promise<string>>>>();
  holds<Same<Sent<1[] & { due: Date }>['due'], string>>();
  holds<Same<Sent<Date[] & { total: 1 }>[number], string>>();
  holds<Same<Sent<M.Pile<Date>>, M.Pile<string>>>();
  holds<Same<Sent<M.Safe<Date>>, M.Safe<string>>>();
});

test('a subtype of a map that always finds a value still does', () => {
  interface Buckets extends Map<string, Date[]> {
    get(key: string): Date[];
  }
  return (buckets: Sent<Buckets>) => {
    const days = buckets.get('May');
    holds<Same<typeof days, string[]>>();
  };
});

test('a registered generic loses its name only for a From that is not in its arguments', () => {
  holds<Same<Sent<M.Page<Date>>, M.Page<string>>>();
  type Mixed = Deep.Replace<M.Page<Date>, Date | bigint, string>;
  holds<Same<Mixed, { pageItems: string[]; fetched: string; first: () => string }>>();
  holds<Same<Deep.Replace<M.Page<1>, bigint, string>['fetched'], string>>();
});

test('a class gives its public data, and stays itself if that holds no From', () => {
  type Data = { readonly id: M.Id; opened?: string; roles: string[]; close: (at: Date) => void };
  holds<Same<Sent<M.Account>, Data>>();
  holds<Same<Deep.Replace<M.Account, bigint, string>, M.Account>>();
});

test('what is no data is not entered', () => {
  holds<Same<Sent<M.Whole>, M.Whole>>();
  holds<Same<Deep.Replace<M.Whole, null, undefined>, M.Whole>>();
});

// A rebuilt copy of any other object would compare as the same.
test('a class stays itself around containers and functions that hold no From', () => {
  class Holder {
    #secret = 0;
    whole!: M.Whole;
    rest!: [Map<1, 2>, Promise<3>, M.Safe<4>, M.Page<5>, (6[] & { own: 7 })?];
  }
  holds<Same<Sent<Holder>, Holder>>();
});

test('a Date that was added to a platform object or a collection is data', () => {
  holds<Same<Sent<File & { taken: Date }>['taken'], string>>();
  holds<Sent<File & { taken: Date }> extends File ? true : false>();
  holds<Same<Sent<EventTarget & { due: Date }>['due'], string>>();
  type Batch = Iterable<1> & { at: Date; size: number };
  holds<Same<Deep.Replace<Batch, Date | 2, string>['at' | 'size'], string | number>>();
});

test('an unregistered collection or stream of From is an error in its place', () => {
  interface Queue<T> extends Iterable<T> {
    enqueue(item: T): void;
  }
  interface Feed<T> extends Observable<T> {
    feedName: string;
  }
  expectError<Sent<{ days: Queue<{ at: Date }> }>['days']>().toSay<'register'>();
  expectError<Sent<Feed<Date>>>().toSay<'register'>();
  expectError<Sent<ReadableStream<Date>>>().toSay<'register'>();
});

test('recursive types stay recursive', () => {
  holds<Same<Sent<M.Folder>['children'][0]['children'][0]['children'][0]['at'], string>>();
  const loose: Sent<M.Loose> = [{ a: [['noon']] }];
  // @ts-expect-error The dates are gone at every depth.
  const dated: Sent<M.Formula> = ['and', ['not', ['=', new Date(), 'noon']]];
  interface Growing<T> {
    value: T;
    next: Growing<T[]>;
  }
  holds<Same<Sent<Growing<Date>>['next']['next']['value'][0][0], string>>();
  return [loose, dated];
});

test('generic code reads what the constraint promises, and what is beside a type parameter', () => {
  const id = <Row extends { id: number; at: Date }>(row: Sent<Row>): [number, string] => [
    row.id,
    row.at,
  ];
  const beside = <T>(reply: Sent<{ data: T; at: Date }>): [Sent<T>, string] => [
    reply.data,
    reply.at,
  ];
  return [id, beside];
});

test('the search enters Iterable and PromiseLike, also in an alias that holds itself', () => {
  holds<Same<Deep.Replace<[Iterable<Date>], Date, 0>, [Iterable<0>]>>();
  holds<Same<Deep.Replace<[PromiseLike<Date>], Date, 0>, [PromiseLike<0>]>>();
  type Markup = string | Iterable<Markup>;
  holds<Same<Deep.Replace<{ at: Date; body: Markup }, Date, 0>['body'], Markup>>();
});

test('data of type unknown is no reason to rebuild its owner', () => {
  class Holder {
    private kept = 1;
    content: unknown;
  }
  holds<Same<Deep.Replace<Holder, Date, 0>, Holder>>();
});

test('a stream that takes From cannot be rewritten', () => {
  expectError<Deep.Replace<WritableStream<Date>, Date, 0>>().toSay<'cannot be rewritten'>();
});
